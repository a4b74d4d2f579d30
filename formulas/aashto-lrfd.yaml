title: Steel I-girder by AASHTO LRFD, 10th edition
source: AASHTO LRFD (2024)

find: The resistances of a welded I-girder by Article 6.10, and the utilisation under the factored loads.
caveats:
  - The loads, times required_safety if it is given, are taken as factored, and as the greatest in the panel. The resistance factors for flexure, shear and bearing are 1.

references:
  - "AASHTO (2024). LRFD Bridge Design Specifications, 10th edition. American Association of State Highway and Transportation Officials, Washington."
  - "NSBA (2025). Steel Bridge Design Handbook, Design Example 1: Three-span continuous straight composite steel I-girder bridge. American Institute of Steel Construction, Chicago."
include: code-girder
inputs:
  E: {key: steel.E, meaning: Modulus of elasticity, default: 29000 ksi}
  a: {key: panel.length, symbol: 'd_{o}', meaning: Distance between transverse stiffeners}
  b: {key: web.depth, symbol: D, meaning: Clear depth of the web}
  sigma_yw: {key: web.fy, symbol: 'F_{yw}', meaning: Yield stress of the web}
  b_c: {key: compression_flange.width, symbol: 'b_{fc}', meaning: Width of the compression flange}
  d_c: {key: compression_flange.thickness, symbol: 't_{fc}', meaning: Thickness of the compression flange}
  sigma_yc: {key: compression_flange.fy, symbol: 'F_{yc}', meaning: Yield stress of the compression flange}
  b_t: {key: tension_flange.width, symbol: 'b_{ft}', meaning: Width of the tension flange}
  d_t: {key: tension_flange.thickness, symbol: 't_{ft}', meaning: Thickness of the tension flange}
  sigma_yt: {key: tension_flange.fy, symbol: 'F_{yt}', meaning: Yield stress of the tension flange}
  L: {key: compression_flange.unbraced_length, symbol: 'L_{b}', meaning: Unbraced length of the compression flange}
  C_b: {key: options.C_b, meaning: Factor for the moment's gradient, default: "1"}
formulas:
  # The section
  - {id: S_xc, equation: S459, basis: geometry, meaning: Elastic modulus to the compression flange, unit: modulus, formula: I / (y_c + d_c)}
  - {id: S_xt, equation: S460, basis: geometry, meaning: Elastic modulus to the tension flange, unit: modulus, formula: I / (y_t + d_t)}
  - {id: r_I, equation: Article 6.10.2, meaning: Ratio of the flanges' second moments about the web's plane, formula: d_c * b_c^3 / (d_t * b_t^3)}
  - {id: D_c, equation: Article D6.3.1, meaning: Depth of web in compression, unit: length, formula: y_c}
  - id: beta_h
    equation: Article 6.10.1.10.1
    meaning: Twice the web's area over the flange's, on the deeper side
    branches:
      - {when: 2 * D_c >= b, formula: 2 * D_c * t / A_fc}
      - {formula: 2 * (b - D_c) * t / A_ft}
  - id: rho_h
    equation: Article 6.10.1.10.1
    meaning: Yield stress of the web over the stronger flange's
    formula: sigma_yw / max(sigma_yc, sigma_yt)
    note: Where the flanges' steels differ, the stronger is on the safe side.
  - {id: R_h, equation: 6.10.1.10.1-1, meaning: Hybrid factor, formula: (12 + beta_h * (3 * rho_h - rho_h^3)) / (12 + 2 * beta_h)}
  - {id: R_h, variant: one_steel, equation: Article 6.10.1.10.1, meaning: "Hybrid factor, where no flange is stronger than the web", formula: "1"}
  - {id: a_wc, equation: Article 6.10.1.10.2, meaning: Twice the web's area in compression over the flange's, formula: 2 * D_c * t / A_fc}
  - {id: lambda_rw, equation: 6.10.1.10.2-5, meaning: Slenderness above which the web is slender, formula: "min(max(3.1 + 5 / a_wc, 4.6), 5.7) * sqrt(E / sigma_yc)"}
  - id: R_b
    equation: 6.10.1.10.2-3
    meaning: Load-shedding factor of the web
    branches:
      - {when: 2 * D_c / t <= lambda_rw, formula: "1"}
      - {formula: 1 - a_wc / (1200 + 300 * a_wc) * (2 * D_c / t - lambda_rw)}
  - {id: R_b, variant: construction, equation: Article 6.10.3.2.1, meaning: Load-shedding factor of the web in construction, formula: "1"}
  - {id: k_b, symbol: k, equation: 6.10.1.9.1-2, meaning: Bend-buckling coefficient of the web, formula: 9 / (D_c / b)^2}
  - {id: F_crw, equation: 6.10.1.9.1-1, meaning: Bend-buckling resistance of the web, unit: stress, formula: "min(0.9 * E * k_b / beta^2, R_h * sigma_yc, sigma_yw / 0.7)"}

  # Flexure
  - {id: F_max, equation: 6.10.8.2.2-1, meaning: Greatest resistance of the compression flange, unit: stress, formula: R_b * R_h * sigma_yc}
  - {id: lambda_f, equation: 6.10.8.2.2-3, meaning: Slenderness of the compression flange, formula: b_c / (2 * d_c)}
  - {id: lambda_pf, equation: 6.10.8.2.2-4, meaning: Slenderness limit of a compact flange, formula: 0.38 * sqrt(E / sigma_yc)}
  - {id: F_yrf, symbol: 'F_{yr,f}', equation: Article 6.10.8.2.2, meaning: "Flange stress at first yield, with residual stress", unit: stress, formula: "max(min(0.7 * sigma_yc, sigma_yw), 0.5 * sigma_yc)"}
  - {id: lambda_rf, equation: 6.10.8.2.2-5, meaning: Slenderness limit of a noncompact flange, formula: 0.56 * sqrt(E / F_yrf)}
  - {id: F_flb, symbol: 'F_{nc,FLB}', equation: 6.10.8.2.2-2, meaning: Resistance of the flange to local buckling, unit: stress, formula: (1 - (1 - F_yrf / (R_h * sigma_yc)) * ((lambda_f - lambda_pf) / (lambda_rf - lambda_pf))) * F_max}
  - {id: r_t, equation: 6.10.8.2.3b-3, meaning: Effective radius of gyration, unit: length, formula: b_c / sqrt(12 * (1 + D_c * t / (3 * A_fc)))}
  - {id: F_yr, equation: Article 6.10.8.2.3a, meaning: Stress above which lateral buckling is inelastic, unit: stress, formula: 0.5 * sigma_yc}
  - {id: L_p, equation: 6.10.8.2.3a-4, meaning: Longest unbraced length with the full resistance, unit: length, formula: 1.1 * r_t * sqrt(E / sigma_yc)}
  - {id: L_r, equation: 6.10.8.2.3a-5, meaning: Unbraced length beyond which buckling is elastic, unit: length, formula: pi * r_t * sqrt(E / F_yr)}
  - {id: F_e, equation: 6.10.8.2.3b-2, meaning: Elastic lateral-torsional buckling stress, unit: stress, formula: C_b * R_b * pi^2 * E / (L / r_t)^2}
  - id: F_ltb
    symbol: 'F_{nc,LTB}'
    equation: Article 6.10.8.2.3a
    meaning: Resistance to lateral-torsional buckling, uncapped
    unit: stress
    branches:
      - {when: L <= L_p, formula: F_max}
      - {when: L <= L_r, range: inelastic, formula: C_b * (1 - (1 - F_yr / (R_h * sigma_yc)) * ((L - L_p) / (L_r - L_p))) * F_max}
      - {range: elastic, formula: F_e}
  - {id: F_nc, equation: Article 6.10.8.2.1, meaning: Resistance of the compression flange, unit: stress, formula: "min(F_max, F_flb, F_ltb)", optional: true}
  - {id: F_nt, equation: 6.10.8.3-1, meaning: Resistance of the tension flange, unit: stress, formula: R_h * sigma_yt}
  - {id: M_r, equation: S461, basis: elasticity, meaning: Moment resistance with no lateral stress, unit: moment, formula: "min(F_nc * S_xc, F_nt * S_xt)"}
  - {id: M_u, equation: S462, basis: definition, meaning: Factored moment, unit: moment, formula: n_req * M}
  - {id: M_u, variant: none, equation: S463, basis: definition, meaning: "Factored moment, where the case has none", formula: 0 N*mm}
  - {id: f_bu, equation: S464, basis: elasticity, meaning: Stress in the compression flange, unit: stress, formula: M_u / S_xc}
  - {id: f_bt, symbol: 'f_{bu,t}', equation: S465, basis: elasticity, meaning: Stress in the tension flange, unit: stress, formula: M_u / S_xt}
  - {id: f_l1, equation: S466, basis: definition, meaning: "Factored first-order lateral stress, in both flanges", unit: stress, formula: n_req * abs(f_l_load)}
  - {id: f_l1, variant: none, equation: S467, basis: definition, meaning: "Lateral stress, where the case has none", formula: 0 MPa}
  - id: f_l
    equation: 6.10.1.6-2, 6.10.1.6-4
    meaning: Lateral stress in the compression flange
    unit: stress
    branches:
      - {when: L^2 * f_bu <= (1.1 * L_p)^2 * C_b * R_b * sigma_yc, range: first order, formula: f_l1}
      - {range: amplified, formula: "f_l1 * max(0.85 / max(1 - f_bu / F_e, 0.01), 1)"}
  - {id: U_nc, equation: 6.10.8.1.1-1, meaning: Utilisation of the compression flange, formula: (f_bu + f_l / 3) / F_nc}
  - {id: U_nc, variant: construction, equation: 6.10.3.2.1-2, meaning: Utilisation of the compression flange in construction, formula: (f_bu + f_l / 3) / F_nc}
  - {id: U_yc, equation: 6.10.3.2.1-1, meaning: Utilisation of the compression flange in yield, formula: (f_bu + f_l) / (R_h * sigma_yc)}
  - {id: U_crw, equation: 6.10.3.2.1-3, meaning: Utilisation of the web in bend-buckling, formula: f_bu / F_crw}
  - {id: U_nt, equation: 6.10.8.1.2-1, meaning: Utilisation of the tension flange, formula: (f_bt + f_l1 / 3) / F_nt}
  - {id: U_nt, variant: construction, equation: 6.10.3.2.2-1, meaning: Utilisation of the tension flange in construction, formula: (f_bt + f_l1) / F_nt}
  - {id: U_l, equation: 6.10.1.6-1, meaning: Lateral stress in the flanges over the limit, formula: "max(f_l / sigma_yc, f_l1 / sigma_yt) / 0.6"}

  # Shear
  - {id: V_u, equation: S468, basis: definition, meaning: Factored shear, unit: force, formula: n_req * V}
  - {id: V_p, equation: 6.10.9.2-2, meaning: Plastic shear, unit: force, formula: 0.58 * sigma_yw * A_w}
  - {id: k, symbol: 'k_{v}', equation: 6.10.9.3.2-7, meaning: Shear buckling coefficient, formula: 5 + 5 / alpha^2}
  - {id: k, variant: unstiffened, equation: Article 6.10.9.2, meaning: Shear buckling coefficient of an unstiffened web, formula: "5"}
  - {id: beta_0, equation: S469, basis: definition, meaning: Reference slenderness of the web in shear, formula: sqrt(E * k / sigma_yw)}
  - id: C
    meaning: Shear buckling resistance over the plastic shear
    branches:
      - {equation: 6.10.9.3.2-4, when: beta <= 1.12 * beta_0, range: yield, formula: "1"}
      - {equation: 6.10.9.3.2-5, when: beta <= 1.4 * beta_0, range: inelastic, formula: 1.12 * beta_0 / beta}
      - {equation: 6.10.9.3.2-6, range: elastic, formula: 1.57 * (beta_0 / beta)^2}
  - {id: V_cr, equation: 6.10.9.2-1, meaning: Shear buckling resistance, unit: force, formula: C * V_p}
  - {id: V_n, equation: "6.10.9.2-1, 6.10.9.3.3-1", meaning: "Shear resistance, with no tension field", unit: force, formula: V_cr}
  - id: V_n
    variant: field
    meaning: Shear resistance with the tension field
    branches:
      - {equation: 6.10.9.3.2-2, when: 2 * A_w / (A_fc + A_ft) <= 2.5, formula: V_p * (C + 0.87 * (1 - C) / sqrt(1 + alpha^2))}
      - {equation: 6.10.9.3.2-8, range: small flanges, formula: V_p * (C + 0.87 * (1 - C) / (sqrt(1 + alpha^2) + alpha))}
  - {id: U_V, equation: Article 6.10.9.1, meaning: Utilisation in shear, formula: V_u / V_n}
  - {id: U_V, variant: construction, equation: 6.10.3.3-1, meaning: "Utilisation in shear, where the web may not buckle", formula: V_u / V_cr}

  # Transverse stiffeners
  - {id: b_st_min, symbol: 'b_{st,min}', equation: Article 6.10.11.1.2, meaning: Least width of a transverse stiffener, unit: length, formula: "max(2 in + b / 30, b_c / 4)"}
  - {id: I_st, variant: single, equation: Article 6.10.11.1.3, meaning: Second moment of the stiffener about the web's face, unit: inertia, formula: t_st * b_st^3 / 3}
  - {id: I_st, variant: pair, equation: Article 6.10.11.1.3, meaning: Second moment of the stiffener pair about the web's middle, formula: t_st * (((2 * b_st + t)^3 - t^3) / 12)}
  - {id: I_t1, equation: Article 6.10.11.1.3, meaning: Stiffener's second moment needed for shear buckling, unit: inertia, formula: "min(a, b) * t^3 * max(2.5 / alpha^2 - 2, 0.5)"}
  - {id: rho_t, equation: Article 6.10.11.1.3, meaning: Yield stress of the web over the stiffener's local buckling stress, formula: "max(sigma_yw / min(0.31 * E / (b_st / t_st)^2, F_yst), 1)"}
  - {id: rho_t, variant: tee, equation: Article 6.10.11.1.3, formula: "max(sigma_yw / min(0.31 * E / r_tee^2, F_yst), 1)"}
  - {id: rho_t, variant: unknown, equation: Article 6.10.11.1.3, meaning: "Web's yield stress over the stiffener's strength, taken as 1", formula: "1"}
  - {id: I_t2, equation: Article 6.10.11.1.3, meaning: Stiffener's second moment needed for the full tension field, unit: inertia, formula: b^4 * rho_t^1.3 / 40 * (sigma_yw / E)^1.5}
  - {id: V_cr0, symbol: 'V_{cr,0}', equation: S470, basis: own, meaning: Shear buckling resistance of the weakest possible neighbour, unit: force, numerical: true}
  - {id: rho_w, equation: Article 6.10.11.1.3, meaning: Share of the tension field that is needed, formula: "min((V_u - V_cr0) / (V_n - V_cr0), 1)"}
  - {id: I_t_min, symbol: 'I_{t,min}', equation: 6.10.11.1.3-7, meaning: Least second moment of a stiffener, unit: inertia, formula: "I_t1 + max(I_t2 - I_t1, 0 mm4) * rho_w"}

  # Bearing stiffeners
  - {id: R_u, equation: S471, basis: definition, meaning: Factored reaction, unit: force, formula: n_req * R_load}
  - {id: R_u, variant: shear, equation: S472, basis: statics, meaning: "Factored reaction, which is the end panel's shear", formula: V_u}
  - {id: R_sb, equation: 6.10.11.2.3-1, meaning: Resistance of the bearing stiffener in bearing, unit: force, formula: 1.4 * A_pn * f_ybs}
  - {id: w_bs, equation: Article 6.10.11.2.4, meaning: Length of web acting outside the bearing stiffener, unit: length, formula: "min(9 * t, e_bs)", optional: true}
  - {id: A_bs, equation: Article 6.10.11.2.4, meaning: Area of the bearing stiffener with its strip of web, unit: area, formula: 2 * b_bs * t_bs + (9 * t + w_bs) * t}
  - {id: P_o, equation: Article 6.9.4.1.1, meaning: Squash load of the bearing stiffener, unit: force, formula: "min(f_ybs, sigma_yw) * A_bs"}
  - {id: P_e, equation: Article 6.9.4.1.1, meaning: Elastic buckling load of the bearing stiffener, unit: force, formula: pi^2 * E * I_bs / (0.75 * b)^2}
  - id: P_r
    equation: Article 6.9.4.1.1
    meaning: Factored resistance of the bearing stiffener as a column
    unit: force
    branches:
      - {when: P_e >= 0.44 * P_o, formula: 0.95 * 0.658^(P_o / P_e) * P_o}
      - {formula: 0.95 * 0.877 * P_e}
  - {id: U_bs, equation: Article 6.10.11.2, meaning: Utilisation of the bearing stiffener, formula: "R_u / min(R_sb, P_r)"}

  - {id: utilisation, symbol: U, equation: S473, basis: definition, meaning: Utilisation, formula: "max(U_nc, U_yc, U_crw, U_nt, U_l, U_V, U_bs)", optional: true}
tests:
  - {id: axis_in_web, basis: geometry, meaning: Whether the neutral axis lies in the web, test: 0 mm < y_c < b}
  - id: steel_grade
    basis: own
    meaning: No steel is stronger than 100 ksi
    test: max(sigma_yw, sigma_yc, sigma_yt) <= 100.1 ksi
    else: A steel stronger than 100 ksi is not covered.
  - id: hybrid_ratio
    basis: own
    meaning: The web has at least 0.7 of the flanges' yield stress
    test: sigma_yw >= 0.7 * max(sigma_yc, sigma_yt)
    else: The web has less than 0.7 of a flange's yield stress, which is not covered.
  - {id: web_proportion, equation: Article 6.10.2, meaning: The web is not too slender, test: beta <= 150}
  - {id: flange_slenderness, equation: Article 6.10.2, meaning: Neither flange is too slender, test: "max(b_c / d_c, b_t / d_t) / 2 <= 12"}
  - {id: flange_width, equation: Article 6.10.2, meaning: Both flanges are wide enough, test: "min(b_c, b_t) >= b / 6"}
  - {id: flange_thickness, equation: Article 6.10.2, meaning: Both flanges are thick enough, test: "min(d_c, d_t) >= 1.1 * t"}
  - {id: flange_ratio, equation: Article 6.10.2, meaning: The flanges are not too unequal, test: 0.1 <= r_I <= 10}
  - {id: flange_buckles, equation: Article 6.10.8.2.2, meaning: Whether the flange is noncompact, test: lambda_f > lambda_pf}
  - id: has_strength
    basis: own
    meaning: The compression flange has a resistance left
    test: F_nc > 0 MPa
    else: The section is so far beyond its proportions that the formulas leave the compression flange no resistance.
  - {id: stiffened_inner, equation: Article 6.10.9.1, meaning: Whether the panel counts as stiffened, test: alpha <= 3}
  - {id: stiffened_end, equation: Article 6.10.9.1, meaning: Whether the end panel counts as stiffened, test: alpha <= 1.5}
  - {id: needs_field, basis: definition, meaning: Whether the shear needs the tension field, test: V_u > V_cr}
  - {id: stiffener_wide, equation: Article 6.10.11.1.2, meaning: The transverse stiffener is wide enough, test: b_st >= b_st_min}
  - {id: stiffener_thick, equation: Article 6.10.11.1.2, meaning: The transverse stiffener is thick enough, test: b_st <= 16 * t_st}
  - {id: tee_thick, equation: Article 6.10.11.1.2, meaning: The tee's plates are thick enough, test: r_tee <= 16}
  - {id: stiffener_rigid, equation: Article 6.10.11.1.3, meaning: The transverse stiffener is rigid, test: I_st >= I_t_min}
  - {id: bearing_thick, equation: 6.10.11.2.2-1, meaning: The bearing stiffener is thick enough, test: b_bs <= 0.48 * t_bs * sqrt(E / f_ybs)}
limit_states:
  - {name: Compression flange, ratio: U_nc, strength: F_nc}
  - {name: Yield of the compression flange, ratio: U_yc}
  - {name: Bend-buckling of the web, ratio: U_crw, strength: F_crw}
  - {name: Tension flange, ratio: U_nt, strength: F_nt}
  - {name: Lateral stress, ratio: U_l}
  - {name: Shear, ratio: U_V, strength: V_n}
  - {name: Bearing stiffener, ratio: U_bs}
conditions:
  - {id: strong_web, when: "sigma_yw > 1.2 * min(sigma_yc, sigma_yt)", text: "Article 6.10.1.3 must allow the whole yield stress of a web that is so much stronger than a flange. Its limit could not be confirmed, and is not applied."}
  - id: stiffeners_needed
    topic: transverse_stiffeners
    at_least: I_t_min
    text: Each transverse stiffener must have a second moment of at least {=I_t_min}, be at least {=b_st_min} wide and a 16th of its width thick, and reach the web's yield stress (Article 6.10.11.1).
  - {id: bearing_needed, topic: bearing_stiffeners, at_least: R_u, text: "Bearing stiffeners must carry a reaction of {=R_u}. The case does not give them."}
not_covered:
  - {id: no_deck, text: "Composite action: the steel section carries all the load."}
  - {id: no_deck, text: The service and fatigue limit states.}
  - Appendices A6 and B6, and curved girders.
  - Welds.
  - The braces themselves.
  - {id: bearing, text: Bearing stiffeners.}
  - {id: no_lateral, text: "Lateral bending of the flanges, since the case gives no lateral_stress."}
  - {id: unbraced, text: "Lateral-torsional buckling, since the case gives neither a moment nor an unbraced length."}
  - {id: strength, text: Constructibility.}
  - {id: construction, text: The strength limit state.}
texts:
  restated: The Specifications were read only as others restate them, and the results held against the Steel Bridge Design Handbook's Example 1. Check the equations against your own copy.
  axis_in_flange: The neutral axis lies in a flange, so flexure is not covered.
  braced_as_discrete: A continuously braced flange keeps its local buckling, its lateral stress and the web's shed load, which is on the safe side.
  no_tension_field: The case leaves the tension field out.
  as_unstiffened: As for the same web with no stiffeners.
