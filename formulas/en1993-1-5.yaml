title: Plated elements by EN 1993-1-5:2006 with AC:2009
source: EN 1993-1-5:2006

find: The design resistances by EN 1993-1-5:2006 with its corrigendum AC:2009, and the utilisation under the design loads.
caveats:
  - The loads, times required_safety if it is given, are taken as design values, and as the greatest in the panel.

references:
  - "EN 1993-1-5:2006 with AC:2009. Eurocode 3: Design of steel structures, Part 1-5: Plated structural elements. CEN, Brussels."
  - "EN 1993-1-1:2005. Eurocode 3: Design of steel structures, Part 1-1: General rules and rules for buildings. CEN, Brussels."
include: en1993-web-stiffeners
inputs:
  E: {key: steel.E, meaning: Modulus of elasticity, default: 210000 MPa}
  C_1: {key: options.C_1, meaning: Factor on the critical moment of uniform bending, default: "1"}
formulas:
  # Bending
  - {id: b_0, variant: girder, equation: Clause 3.1, meaning: Half the wider flange's width, unit: length, formula: "max(b_c, b_t) / 2"}
  - {id: c_f, equation: Clause 4.4(2), meaning: "Outstand of the compression flange, welds left out", unit: length, formula: (b_c - t) / 2}
  - {id: lambda_f, symbol: '\bar\lambda_{p,f}', equation: Clause 4.4(2), meaning: Slenderness of the outstand, formula: c_f / d_c / (28.4 * sqrt(235 MPa / sigma_yc) * sqrt(0.43))}
  - id: rho_f
    equation: "4.3"
    meaning: Effective share of the outstand
    branches:
      - {when: lambda_f <= 0.748, formula: "1"}
      - {formula: "min((lambda_f - 0.188) / lambda_f^2, 1)"}
  - {id: A_c, symbol: 'A_{c,eff}', equation: "3.5, 4.1", meaning: Effective area of the compression flange, unit: area, formula: beta_ult * (t + 2 * rho_f * c_f) * d_c}
  - {id: A_t, symbol: 'A_{t,eff}', equation: "3.5", meaning: Effective area of the tension flange, unit: area, formula: beta_ult * b_t * d_t}
  - id: y_1
    equation: Clause 4.4(3)
    meaning: Depth of web in compression, with effective flanges and the whole web
    unit: length
    formula: (A_w * (b / 2) + A_t * (b + d_t / 2) - A_c * (d_c / 2)) / (A_c + A_w + A_t)
  - {id: psi_w, equation: Table 4.1, meaning: "Stress ratio of the web, within the table's range", formula: "max((y_1 - b) / y_1, -3)"}
  - id: k_sigma
    symbol: 'k_{\sigma}'
    equation: Table 4.1
    meaning: Buckling coefficient of the web in bending
    branches:
      - {when: psi_w > -0.9999, formula: 7.81 - 6.29 * psi_w + 9.78 * psi_w^2}
      - {when: psi_w >= -1.0001, formula: "23.9"}
      - {formula: 5.98 * (1 - psi_w)^2}
  - {id: lambda_p, symbol: '\bar\lambda_{p,w}', equation: Clause 4.4(2), meaning: Slenderness of the web in bending, formula: b / t / (28.4 * epsilon * sqrt(k_sigma))}
  - id: rho_w
    equation: "4.2"
    meaning: Effective share of the web's compressed part
    branches:
      - {when: lambda_p <= 0.5 + sqrt(0.085 - 0.055 * psi_w), formula: "1"}
      - {formula: "min((lambda_p - 0.055 * (3 + psi_w)) / lambda_p^2, 1)"}
  - {id: h_0, equation: Table 4.1, meaning: Depth of web that is not effective, unit: length, formula: (1 - rho_w) * y_1}
  - {id: y_0, equation: Table 4.1, meaning: Distance of its middle from the compression flange, unit: length, formula: 0.4 * rho_w * y_1 + h_0 / 2}
  - id: y_eff
    equation: S220
    meaning: Distance of the effective centroid from the compression flange
    unit: length
    formula: y_1 + h_0 * t * (y_1 - y_0) / (A_c + A_w + A_t - h_0 * t)
  - {id: I_web, equation: S221, meaning: Second moment of the effective web, unit: inertia, formula: A_w * (b^2 / 12 + (b / 2 - y_eff)^2) - h_0 * t * (h_0^2 / 12 + (y_eff - y_0)^2)}
  - {id: I_eff, equation: S222, meaning: Second moment of the effective section, unit: inertia, formula: I_web + A_c * (d_c^2 / 12 + (y_eff + d_c / 2)^2) + A_t * (d_t^2 / 12 + (b - y_eff + d_t / 2)^2)}
  - {id: M_c, equation: Clause 4.3(5), meaning: Moment that yields the compression flange's mid-plane, unit: moment, formula: sigma_yc * I_eff / (y_eff + d_c / 2)}
  - {id: M_t, equation: Clause 4.3(5), meaning: Moment that yields the tension flange's mid-plane, unit: moment, formula: sigma_yt * I_eff / abs(b - y_eff + d_t / 2)}
  - id: M_w
    equation: Clause 4.3(6)
    meaning: Moment that yields the edge of the weaker web
    unit: moment
    formula: sigma_yw * I_eff / max(y_eff, b - y_eff)
    assumed: The web of a hybrid girder is not allowed to yield, which is on the safe side.
  - {id: M_Rk, equation: "4.14", meaning: The least of these, unit: moment, formula: "min(M_c, M_t, M_w)", optional: true}
  - {id: M_Rd, equation: "4.14", meaning: Resistance in bending, unit: moment, formula: M_Rk / gamma_M0}
  - {id: M_f_Rd, symbol: 'M_{f,Rd}', equation: Clause 7.1(3), meaning: Resistance of the flanges alone, unit: moment, formula: "min(A_c * sigma_yc, A_t * sigma_yt) * (b + (d_c + d_t) / 2) / gamma_M0"}
  - {id: N_c, equation: S223, meaning: Plastic force in the compression flange, unit: force, formula: "min(A_c * sigma_yc, A_t * sigma_yt + A_w * sigma_yw)"}
  - {id: N_t, equation: S224, meaning: Plastic force in the tension flange, unit: force, formula: "min(A_t * sigma_yt, A_c * sigma_yc + A_w * sigma_yw)"}
  - {id: y_pl, equation: S225, meaning: Depth of web in compression when fully plastic, unit: length, formula: b / 2 + (N_t - N_c) / (2 * t * sigma_yw)}
  - id: M_pl_Rd
    symbol: 'M_{pl,Rd}'
    equation: Clause 7.1(1)
    meaning: Plastic resistance of the effective flanges and the whole web
    unit: moment
    formula: (N_c * (y_pl + d_c / 2) + N_t * (b - y_pl + d_t / 2) + t * sigma_yw * ((y_pl^2 + (b - y_pl)^2) / 2)) / gamma_M0
  - {id: beta_max, equation: "8.1", meaning: "Slenderness at which the flange buckles into the web, with k = 0.55", formula: 0.55 * (E / sigma_yc) * sqrt(A_w / A_c)}

  # Shear
  - {id: V_bw_Rd, symbol: 'V_{bw,Rd}', equation: "5.2", meaning: The web's contribution, unit: force, formula: chi_w * sigma_yw * b * t / (sqrt(3) * gamma_M1)}
  - {id: b_fe, equation: Clause 5.4(1), meaning: Width that counts of the weaker flange, unit: length, formula: "min(b_f, t + 30 * sqrt(235 MPa / f_yf) * t_f)"}
  - {id: c_h, symbol: c, equation: Clause 5.4(1), meaning: Distance between its hinges, unit: length, formula: a * (0.25 + 1.6 * b_fe * t_f^2 * f_yf / (t * b^2 * sigma_yw))}
  - id: V_bf_Rd
    symbol: 'V_{bf,Rd}'
    equation: "5.8"
    meaning: The flanges' contribution
    unit: force
    branches:
      - {when: M_Ed < M_f_Rd, formula: b_fe * t_f^2 * f_yf / (c_h * gamma_M1) * (1 - (M_Ed / M_f_Rd)^2)}
      - {formula: 0 N}
  - {id: V_bf_Rd, variant: pure, equation: "5.8", meaning: The flanges' contribution with no moment, formula: b_fe * t_f^2 * f_yf / (c_h * gamma_M1)}
  - {id: V_bf_Rd, variant: none, equation: "5.8", meaning: The flanges' contribution is left out, formula: 0 N}
  - {id: V_b_Rd, symbol: 'V_{b,Rd}', equation: "5.1", meaning: Resistance in shear, unit: force, formula: "min(V_bw_Rd + V_bf_Rd, eta * sigma_yw * b * t / (sqrt(3) * gamma_M1))"}

  # Lateral-torsional buckling. The critical moment is that of the gross section.
  - {id: G, equation: Clause 3.2.6, source: &general EN 1993-1-1:2005, meaning: Shear modulus, unit: stress, formula: E / (2 * (1 + nu))}
  - {id: h_f, equation: S226, meaning: Distance between the flanges' centres, unit: length, formula: b + (d_c + d_t) / 2}
  - {id: I_zc, equation: S227, meaning: Second moment of the compression flange about the web's plane, unit: inertia, formula: d_c * b_c^3 / 12}
  - {id: I_zt, equation: S228, meaning: That of the tension flange, unit: inertia, formula: d_t * b_t^3 / 12}
  - {id: I_z, equation: S229, meaning: That of the section, unit: inertia, formula: I_zc + I_zt + b * t^3 / 12}
  - {id: I_t, equation: S230, meaning: Torsion constant, unit: inertia, formula: (b_c * d_c^3 + b_t * d_t^3 + b * t^3) / 3}
  - {id: I_omega, equation: S231, meaning: Warping constant, unit: mm6, formula: I_zc * I_zt / (I_zc + I_zt) * h_f^2}
  - {id: z_c, equation: S232, meaning: Distance of the compression flange's centre from the centroid, unit: length, formula: y_c + d_c / 2}
  - {id: z_t, equation: S233, meaning: That of the tension flange's centre, unit: length, formula: y_t + d_t / 2}
  - {id: z_s, equation: S234, meaning: "That of the shear centre, toward the compression flange", unit: length, formula: z_c - h_f * I_zt / (I_zc + I_zt)}
  - id: Q_z
    equation: S235
    meaning: The integral of z(y² + z²) over the section
    unit: mm5
    formula: z_c * (I_zc + A_fc * z_c^2) - z_t * (I_zt + A_ft * z_t^2) + t * ((y_c^4 - y_t^4) / 4)
  - {id: z_j, equation: S236, meaning: "Asymmetry of the section, positive if the larger flange is in compression", unit: length, formula: z_s - Q_z / (2 * I)}
  - {id: z_j, variant: symmetrical, equation: S237, meaning: Asymmetry of a section with equal flanges, formula: 0 mm}
  - id: alpha_LT
    equation: "Tables 6.3, 6.4"
    source: *general
    meaning: Imperfection factor of a welded section
    branches:
      - {when: "(b + d_c + d_t) / min(b_c, b_t) <= 2", range: curve c, formula: "0.49"}
      - {range: curve d, formula: "0.76"}
  - id: M_cr
    equation: S238
    source: Classical beam theory
    meaning: Elastic critical moment
    unit: moment
    formula: C_1 * pi^2 * E * I_z / L^2 * (sqrt(I_omega / I_z + L^2 * G * I_t / (pi^2 * E * I_z) + z_j^2) + z_j)
    assumed: The section is held against twist at each brace, and no load between braces acts above the shear centre unless {C_1} allows for it.
  - {id: lambda_LT, symbol: '\bar\lambda_{LT}', equation: Clause 6.3.2.2(1), source: *general, meaning: "Slenderness, with the effective section's resistance", formula: sqrt(M_Rk / M_cr)}
  - {id: Phi_LT, equation: "6.56", source: *general, meaning: Auxiliary value, formula: 0.5 * (1 + alpha_LT * (lambda_LT - 0.2) + lambda_LT^2)}
  - {id: chi_LT, equation: "6.56", source: *general, meaning: Reduction for lateral-torsional buckling, formula: "min(1 / (Phi_LT + sqrt(Phi_LT^2 - lambda_LT^2)), 1)"}
  - {id: M_b_Rd, equation: "6.55", source: *general, meaning: Resistance to lateral-torsional buckling, unit: moment, formula: chi_LT * M_Rk / gamma_M1}
  - {id: eta_LT, equation: "6.54", source: *general, meaning: Utilisation in lateral-torsional buckling, formula: M_Ed / M_b_Rd}

  # Transverse forces
  - {id: k_F, variant: a, equation: Figure 6.1, meaning: "Buckling coefficient, type (a): carried by shear", formula: 6 + 2 * (b / a)^2}
  - {id: k_F, variant: b, equation: Figure 6.1, meaning: "Buckling coefficient, type (b): carried to the other flange", formula: 3.5 + 2 * (b / a)^2}
  - {id: k_F, variant: a_long, equation: Figure 6.1, meaning: "Buckling coefficient, type (a), with no stiffeners", formula: "6"}
  - {id: k_F, variant: b_long, equation: Figure 6.1, meaning: "Buckling coefficient, type (b), with no stiffeners", formula: "3.5"}
  - {id: k_F, variant: c, equation: Figure 6.1, meaning: "Buckling coefficient, type (c): near an unstiffened end", formula: "min(2 + 6 * ((s_1 + c_end) / b), 6)"}
  - {id: s_1, equation: Clause 6.3(1), meaning: Length of bearing that counts, unit: length, formula: "min(s_s, b)"}
  - {id: F_cr, equation: "6.5", meaning: Buckling load, unit: force, formula: 0.9 * k_F * E * t^3 / b}
  - {id: m_1, equation: "6.8", meaning: Parameter of the loaded flange, formula: f_yf * b_f / (sigma_yw * t)}
  - {id: m_2, equation: "6.9", meaning: "Parameter of the web, if the slenderness is above 0.5", formula: 0.02 * (b / t_f)^2}
  - {id: m_2, variant: stocky, equation: "6.9", meaning: "Parameter of the web, as the slenderness would be at most 0.5 with it", formula: "0"}
  - {id: l_e, equation: "6.13", meaning: Length that bears at the end, unit: length, formula: "min(k_F * E * t^2 / (2 * sigma_yw * b), s_1 + c_end)"}
  - {id: l_y, equation: "6.10", meaning: Effective loaded length, unit: length, formula: "min(s_1 + 2 * t_f * (1 + sqrt(m_1 + m_2)), a)", optional: true}
  - {id: l_y, variant: c, equation: "6.10 to 6.12", formula: "min(s_1 + 2 * t_f * (1 + sqrt(m_1 + m_2)), l_e + t_f * sqrt(min(m_1 / 2 + (l_e / t_f)^2, m_1) + m_2))"}
  - {id: lambda_F, symbol: '\bar\lambda_{F}', equation: "6.4", meaning: Slenderness under the force, formula: sqrt(l_y * t * sigma_yw / F_cr)}
  - {id: chi_F, equation: "6.3", meaning: Reduction for buckling, formula: "min(0.5 / lambda_F, 1)"}
  - {id: F_Rd, equation: "6.1, 6.2", meaning: Resistance to the transverse force, unit: force, formula: sigma_yw * chi_F * l_y * t / gamma_M1}

  # Verification
  - {id: M_Ed, equation: S239, meaning: Design moment, unit: moment, formula: n_req * M}
  - {id: F_Ed, equation: S240, meaning: Design transverse force, unit: force, formula: n_req * P}
  - {id: eta_1, equation: "4.14", meaning: Utilisation in bending, formula: M_Ed / M_Rd}
  - {id: eta_2, equation: "6.14", meaning: Utilisation under the transverse force, formula: F_Ed / F_Rd}
  - {id: eta_3, equation: "5.10", meaning: Utilisation in shear, formula: V_Ed / V_b_Rd}
  - {id: eta_13, symbol: '\eta_{1,3}', equation: "7.1", meaning: Bending with shear, formula: M_Ed / M_pl_Rd + (1 - M_f_Rd / M_pl_Rd) * (2 * V_Ed / V_bw_Rd - 1)^2}
  - {id: eta_12, symbol: '\eta_{1,2}', equation: "7.2", meaning: "Bending with the transverse force, over the limit of 1.4", formula: (eta_2 + 0.8 * eta_1) / 1.4}
  - {id: sigma_x, equation: S241, meaning: Tension in the web beside the tension flange, unit: stress, formula: M_Ed * (b - y_eff) / I_eff}
  - {id: sigma_z, equation: S242, meaning: "Compression there from the force, spread at 1:1 through the flange", unit: stress, formula: F_Ed / ((s_s + 2 * d_t) * t)}
  - {id: tau_Ed, equation: S243, meaning: Mean shear stress in the web, unit: stress, formula: V_Ed / A_w}
  - id: eta_y
    equation: "6.1"
    source: *general
    meaning: "Yield of the web under a force on the tension flange, as clause 7.2(2) of EN 1993-1-5 asks"
    formula: sqrt(sigma_x^2 + sigma_z^2 + sigma_x * sigma_z + 3 * tau_Ed^2) * gamma_M0 / sigma_yw
  - {id: eta_y, variant: no_shear, equation: "6.1", source: *general, formula: sqrt(sigma_x^2 + sigma_z^2 + sigma_x * sigma_z) * gamma_M0 / sigma_yw}
  - {id: utilisation, symbol: U, equation: S244, meaning: Utilisation, formula: "max(eta_1, eta_2, eta_3, eta_13, eta_12, eta_LT, eta_y, eta_st)", optional: true}
tests:
  - {id: axis_in_web, meaning: Whether the neutral axis lies in the web, test: 0 mm < y_1 < b}
  - id: plate_like
    equation: Clause 4.4(6)
    meaning: The web buckles in bending as a plate, not as a column
    test: k_sigma * alpha^2 >= 2
    else: The panel is so short that its web buckles like a column, which is not covered for a web.
  - {id: flange_induced, equation: "8.1", meaning: The flange does not buckle into the web, test: beta <= beta_max}
  - id: girder_grade
    meaning: No steel is stronger than S700, up to which EN 1993-1-12 extends the rules
    test: max(sigma_yw, sigma_yc, sigma_yt) <= 700 MPa
    else: A steel stronger than S700 lies beyond the code, even with EN 1993-1-12.
  - id: hybrid_ratio
    equation: Clause 4.3(6)
    meaning: The flanges are at most twice as strong as the web
    test: max(sigma_yc, sigma_yt) <= 2 * sigma_yw
    else: A flange is more than twice as strong as the web, which the rules for hybrid girders do not cover.
  - id: buckles_sideways
    equation: Clause 6.3.2.2(4)
    source: *general
    meaning: Whether lateral-torsional buckling lowers the resistance
    test: lambda_LT > 0.2
    else: No, so the cross-section's resistance holds.
  - {id: interacts, equation: Clause 7.1(1), meaning: Whether bending and shear interact, test: V_Ed > 0.5 * V_bw_Rd and M_Ed >= M_f_Rd}
limit_states:
  - {name: Bending, ratio: M_Ed / M_Rd, strength: M_Rd}
  - {name: Lateral-torsional buckling, ratio: eta_LT, strength: M_b_Rd}
  - {name: Shear, ratio: V_Ed / V_b_Rd, strength: V_b_Rd}
  - {name: Bending with shear, ratio: eta_13}
  - {name: Transverse force, ratio: F_Ed / F_Rd, strength: F_Rd}
  - {name: Bending with the transverse force, ratio: eta_12}
  - {name: Yield under the force on the tension flange, ratio: eta_y}
  - {name: Transverse stiffener as a strut, ratio: eta_st}
conditions:
  - {id: held_at_force, topic: bracing_at_force, text: "The flange under the transverse force must be held against moving sideways there."}
  - id: rigid_end_post
    topic: end_post
    when: lambda_w > 1.08
    text: The girder's ends must have rigid end posts by clause 9.3.1, as the case says. Their plates are not checked here.
not_covered:
  - Axial force.
  - Welds.
  - Fatigue.
  - Deflection.
  - The national annex.
  - {id: girder, text: Web breathing.}
  - {id: girder, text: Bearing stiffeners.}
  - {id: girder, text: The braces themselves.}
  - {id: shear_with_force, text: "Shear together with the transverse force, for which the code has no rule."}
  - {id: unbraced, text: "Lateral-torsional buckling, since the case gives neither a moment nor an unbraced length."}
texts:
  both_flanges_at_end: Figure 6.1 has no type for a force on both flanges near an unstiffened end.
  no_end_post: The case gives no end_post, so the lower curve for a non-rigid one is taken.
  unstiffened_end: The force has an end_distance, so the girder's end is unstiffened. That is no rigid end post, and the lower curve is taken.
  stiffeners_ignored: The longitudinal stiffeners count only with their plates and the panel's length, so they are ignored, which is on the safe side.
  stiffeners_in_shear_only: The longitudinal stiffeners count in shear only. In bending and under a transverse force they are ignored, which is on the safe side.
  bending_not_covered: The resistance in bending of such a section is not covered.
  axis_in_flange: The neutral axis lies in a flange, so the resistance in bending is not covered.
  fully_effective: The section is fully effective. If it is of class 1 or 2, EN 1993-1-1 allows more than this elastic resistance.
