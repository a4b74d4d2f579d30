title: Composite bridge girder by EN 1994-2:2005
source: EN 1994-2:2005

find: The resistances of a welded I-girder that acts with a concrete deck, from wet concrete to fatigue, and the utilisation under the design loads.
caveats:
  - The loads, times required_safety if it is given, are taken as design values of their limit state, and as the greatest in the panel. The service loads are the characteristic ones.

references:
  - "EN 1994-2:2005. Eurocode 4: Design of composite steel and concrete structures, Part 2: General rules and rules for bridges. CEN, Brussels."
  - "EN 1992-1-1:2004. Eurocode 2: Design of concrete structures, Part 1-1: General rules and rules for buildings. CEN, Brussels."
  - "EN 1993-1-1:2005. Eurocode 3: Design of steel structures, Part 1-1: General rules and rules for buildings. CEN, Brussels."
  - "EN 1993-1-5:2006 with AC:2009. Eurocode 3: Design of steel structures, Part 1-5: Plated structural elements. CEN, Brussels."
  - "EN 1993-1-9:2005. Eurocode 3: Design of steel structures, Part 1-9: Fatigue. CEN, Brussels."
  - "EN 1993-2:2006. Eurocode 3: Design of steel structures, Part 2: Steel bridges. CEN, Brussels."
  - "JRC (2012). Bridge Design to Eurocodes: Worked examples. EUR 25193 EN. Publications Office of the European Union, Luxembourg."
include: [en1993-1-5, composite]
inputs:
  gamma_c: {key: factors.gamma_c, meaning: Partial factor for concrete, default: "1.5"}
  gamma_r: {key: factors.gamma_s, symbol: '\gamma_{s}', meaning: Partial factor for reinforcement, default: "1.15"}
  gamma_v: {key: factors.gamma_v, meaning: Partial factor for studs, default: "1.25"}
  gamma_SH: {key: factors.gamma_SH, meaning: Factor on shrinkage, default: "1.0"}
  gamma_ser: {key: factors.gamma_M_ser, symbol: '\gamma_{M,ser}', meaning: Partial factor for stresses in service, default: "1.0"}
  gamma_Mf: {key: factors.gamma_Mf, meaning: Partial factor for the steel's fatigue strength, default: "1.35"}
  gamma_Mf_s: {key: factors.gamma_Mf_s, meaning: Partial factor for the studs' fatigue strength, default: "1.0"}
  lambda_v1: {key: factors.lambda_v1, symbol: '\lambda_{v,1}', meaning: Factor on the studs' stress range for the span, default: "1.55"}
  k_concrete: {key: factors.k_concrete, symbol: 'k_{1}', meaning: Share of its strength that the deck may reach in service, default: "0.6"}
  k_bars: {key: factors.k_bars, symbol: 'k_{3}', meaning: Share of their yield stress that bars may reach in service, default: "0.8"}
  k_studs: {key: factors.k_studs, symbol: 'k_{s}', meaning: Share of their resistance that studs may carry in service, default: "0.75"}
  b_spread: {key: deck.studs.spread, symbol: 'b_{0,s}', meaning: Distance between a row's outer studs, default: 0 mm}
  n_S: {key: deck.modular_ratio.shrinkage, meaning: Modular ratio for shrinkage}
  RH: {key: deck.humidity, symbol: '\mathrm{RH}', meaning: Relative humidity, default: "0.8"}
  h_dry: {key: deck.notional_size, symbol: 'h_{0,c}', meaning: Notional size of the deck}
  t_0: {key: deck.age, unit: age, meaning: Age of the concrete when the long-term loads come, default: 28 days}
  epsilon_cs: {key: deck.shrinkage, symbol: '\varepsilon_{cs}', meaning: Final shrinkage strain}
  T_deck: {key: loads.temperature, symbol: '\Delta T', meaning: Difference of temperature between deck and steel}
  alpha_T: {key: steel.expansion, meaning: Coefficient of thermal expansion, default: 0.00001 1/K}
  V_deck: {key: loads.deck_shear, meaning: Shear on the composite section}
  r_spans: {key: panel.span_ratio, meaning: Shorter of two neighbouring spans over the longer}
  L_fat: {key: panel.fatigue_length, meaning: Critical length of the influence line}
  D_joint: {key: panel.joint_distance, meaning: Distance to an expansion joint}
  t_life: {key: fatigue.life, symbol: 't_{Ld}', unit: life, meaning: Design life, default: 100 years}
  N_obs: {key: fatigue.lorries_per_year, meaning: Lorries a year in the slow lane}
  Q_m1: {key: fatigue.lorry_weight, meaning: Mean weight of the lorries}
  lambda_4: {key: fatigue.lambda_4, meaning: Factor for heavy traffic in other lanes, default: "1"}
  lambda: {key: fatigue.lambda, meaning: Damage equivalence factor}
  category: {symbol: '\mathrm{category}', meaning: Category of the detail}
  t_weld_on: {key: fatigue.details.thickness, symbol: 't_{st}', meaning: Thickness of the stiffener at the detail}
formulas:
  # Effective width
  - {id: b_e_left, symbol: 'b_{e1}', equation: Clause 5.4.1.2(5), meaning: Effective width on one side of the studs, unit: length, formula: "min(L_e / 8, b_left - b_spread / 2)"}
  - {id: b_e_right, symbol: 'b_{e2}', equation: Clause 5.4.1.2(5), meaning: Effective width on the other side of the studs, unit: length, formula: "min(L_e / 8, b_right - b_spread / 2)"}
  - {id: b_deck, variant: real, equation: "5.3", formula: b_spread + b_e_left + b_e_right}
  - {id: b_most, equation: Clause 5.4.1.2(5), meaning: Greatest width of deck that can be effective, unit: length, formula: "min(L_e / 4 + b_tf, L_e / 4 + b_spread)", optional: true}
  - {id: L_wide, equation: Clause 5.4.1.2(5), meaning: Least equivalent span on which the deck's width can be effective, unit: span, formula: "max(4 * (b_deck - b_tf), 4 * (b_deck - b_spread))", optional: true}
  - id: b_deck
    variant: end
    equation: "5.4"
    meaning: Effective width of the deck at an end support
    formula: b_spread + min(0.55 * b_e_left + 0.025 * L_e, b_e_left) + min(0.55 * b_e_right + 0.025 * L_e, b_e_right)

  # Concrete, with a cement of class N, at the end of its life
  - {id: f_cm, equation: Table 3.1, source: &concrete EN 1992-1-1:2004, meaning: Mean strength of the concrete, unit: stress, formula: f_ck + 8 MPa}
  - {id: E_cm, equation: Table 3.1, source: *concrete, meaning: Secant modulus of the concrete, unit: stress, formula: 22000 MPa * (f_cm / 10 MPa)^0.3}
  - id: f_ctm
    equation: Table 3.1
    source: *concrete
    meaning: Mean tensile strength of the concrete
    unit: stress
    branches:
      - {when: f_ck <= 50 MPa, formula: 0.3 MPa * (f_ck / 1 MPa)^(2/3)}
      - {formula: 2.12 MPa * ln(1 + f_cm / 10 MPa)}
  - {id: n_0, variant: code, equation: Clause 5.4.2.2(2), formula: E / E_cm}
  - {id: h_dry, variant: slab, equation: B.6, source: *concrete, meaning: Notional size of a deck that dries on both faces, formula: t_deck}
  - id: phi_RH
    symbol: '\varphi_{RH}'
    equation: B.3
    source: *concrete
    meaning: Factor on creep for the humidity
    branches:
      - {when: f_cm <= 35 MPa, formula: 1 + (1 - RH) / (0.1 * (h_dry / 1 mm)^(1/3))}
      - {formula: (1 + (1 - RH) / (0.1 * (h_dry / 1 mm)^(1/3)) * (35 MPa / f_cm)^0.7) * (35 MPa / f_cm)^0.2}
  - {id: phi_L, symbol: '\varphi_{L}', equation: "B.2, B.4, B.5", source: *concrete, meaning: Creep coefficient for the long-term loads, formula: phi_RH * (16.8 / sqrt(f_cm / 1 MPa)) / (0.1 + (t_0 / 1 day)^0.2)}
  - {id: phi_S, symbol: '\varphi_{S}', equation: "B.2, B.4, B.5", source: *concrete, meaning: "Creep coefficient for shrinkage, from the first day", formula: phi_RH * (16.8 / sqrt(f_cm / 1 MPa)) / 1.1}
  - {id: n_L, variant: code, equation: "5.6", formula: n_0 * (1 + 1.1 * phi_L)}
  - {id: n_S, variant: code, equation: "5.6", formula: n_0 * (1 + 0.55 * phi_S)}
  - id: k_h
    equation: Table 3.3
    source: *concrete
    meaning: Factor on drying shrinkage for the deck's size
    formula: min(max(1.15 - 0.15 * h_dry / 100 mm, 1.05 - 0.1 * h_dry / 100 mm, 0.825 - 0.025 * h_dry / 100 mm, 0.7), 1)
    note: These are the straight lines between the table's values.
  - {id: epsilon_cd, symbol: '\varepsilon_{cd}', equation: "3.9, B.11, B.12", source: *concrete, meaning: Final drying shrinkage, formula: k_h * 0.85 * 660 * exp(-0.12 * f_cm / 10 MPa) * 1.55 * (1 - RH^3) / 10^6}
  - {id: epsilon_cs, variant: code, equation: "3.8, 3.12", source: *concrete, formula: epsilon_cd + 2.5 * (f_ck / 1 MPa - 10) / 10^6}

  # A strain of the deck against the steel, from shrinkage or temperature
  - {id: epsilon_p, symbol: '\varepsilon_{p}', equation: S773, basis: definition, meaning: Design strain from shrinkage, formula: n_req * gamma_SH * epsilon_cs}
  - {id: epsilon_p, variant: service, equation: S774, basis: definition, meaning: Strain from shrinkage in service, formula: n_req * epsilon_cs}
  - {id: epsilon_p, variant: temperature, equation: S775, basis: definition, meaning: Design strain from temperature, formula: n_req * alpha_T * abs(T_deck)}
  - {id: A_p, equation: S776, basis: elasticity, meaning: "Area of the deck as steel, for shrinkage", unit: area, formula: b_deck * t_deck / n_S}
  - {id: z_p, equation: S777, basis: geometry, meaning: Height of the section's centroid for shrinkage, unit: length, formula: (A_a * z_a + A_p * z_deck) / (A_a + A_p)}
  - {id: I_p, equation: S778, basis: geometry, meaning: Second moment of the section for shrinkage, unit: inertia, formula: I_a + A_a * (z_p - z_a)^2 + A_p * (t_deck^2 / 12 + (z_deck - z_p)^2)}
  - {id: N_p, equation: S779, basis: elasticity, meaning: Force that would hold the deck at its length, unit: force, formula: epsilon_p * E * A_p}
  - {id: kappa_p, equation: S780, basis: elasticity, meaning: Curvature of the free girder under the deck's strain, unit: 1/mm, formula: N_p * (z_deck - z_p) / (E * I_p)}
  - {id: sigma_p_top, equation: S781, basis: elasticity, meaning: Size of the primary stress at the top of the steel, unit: stress, formula: &primary_top abs(N_p / (A_a + A_p) + E * kappa_p * (h_a - z_p))}
  - {id: sigma_p_bottom, equation: S782, basis: elasticity, meaning: Size of the primary stress at the underside of the steel, unit: stress, formula: &primary_bottom abs(N_p / (A_a + A_p) - E * kappa_p * z_p)}
  - {id: N_end, equation: S783, basis: statics, meaning: Force between deck and steel at the deck's end, unit: force, formula: &end_force abs(A_a * (N_p / (A_a + A_p) - E * kappa_p * (z_p - z_a)))}
  - {id: sigma_p_top, variant: temperature, symbol: '\sigma_{T,top}', equation: S810, basis: elasticity, meaning: Size of the stress from temperature at the top of the steel, unit: stress, formula: *primary_top}
  - {id: sigma_p_bottom, variant: temperature, symbol: '\sigma_{T,bottom}', equation: S811, basis: elasticity, meaning: Size of the stress from temperature at the underside of the steel, unit: stress, formula: *primary_bottom}
  - {id: N_end, variant: temperature, symbol: 'N_{end,T}', equation: S812, basis: statics, meaning: Force between deck and steel from temperature at the deck's end, unit: force, formula: *end_force}
  - {id: sigma_T_top, basis: definition, meaning: Primary stress from temperature at the top of the steel, unit: stress, numerical: true}
  - {id: sigma_T_bottom, basis: definition, meaning: Primary stress from temperature at the underside of the steel, unit: stress, numerical: true}
  - {id: sigma_p_deck, equation: S807, basis: elasticity, meaning: Size of the greatest primary stress in the deck, unit: stress, formula: (abs(N_p / (A_a + A_p) + E * kappa_p * (z_deck - z_p) - E * epsilon_p) + E * kappa_p * t_deck / 2) / n_0}
  - {id: sigma_T_deck, basis: definition, meaning: Primary stress from temperature in the deck, unit: stress, numerical: true}
  - {id: N_end_T, basis: definition, meaning: Force between deck and steel from temperature, unit: force, numerical: true}
  - {id: N_ends, equation: S784, basis: definition, meaning: Force between deck and steel from shrinkage and temperature, unit: force, formula: "sum(N_end, N_end_T)", optional: true}
  - {id: sigma_c_Ed, equation: S808, basis: definition, meaning: Design compression in the deck, unit: stress, formula: "sum(sigma_c, sigma_T_deck)", optional: true}
  - {id: sigma_top_Ed, equation: S785, basis: definition, meaning: Size of the design stress at the top of the steel, unit: stress, formula: "sum(abs(sigma_top), sigma_p_top, sigma_T_top)", optional: true}
  - {id: sigma_bottom_Ed, equation: S786, basis: definition, meaning: Size of the design stress at the underside of the steel, unit: stress, formula: "sum(abs(sigma_bottom), sigma_p_bottom, sigma_T_bottom)", optional: true}

  # The effective section
  - {id: p_held, equation: Clause 6.6.5.5(2), meaning: Greatest pitch of studs that hold the top flange flat, unit: length, formula: 22 * t_tf * sqrt(235 MPa / f_tf)}
  - id: c_held
    equation: Clause 6.6.5.5(2)
    meaning: Greatest distance from a held top flange's edge to the studs
    unit: length
    formula: 9 * t_tf * sqrt(235 MPa / f_tf)
    note: This is the limit of an outstand of class 1.
  - {id: class_f, variant: held, equation: Clause 5.5.2(1), meaning: "Class of the top flange, which the studs hold", formula: "1"}
  - {id: rho_f, variant: held, equation: Clause 5.5.2(1), meaning: "Effective share of the top flange, which the studs hold", formula: "1"}
  - {id: sigma_1, equation: S787, basis: elasticity, meaning: Compression at the web's top edge, unit: stress, formula: "sum(-(sigma_top + (sigma_bottom - sigma_top) * (t_tf / h_a)), sigma_p_top, sigma_T_top)", optional: true}
  - {id: sigma_1, variant: hogging, equation: S788, basis: elasticity, meaning: Compression at the web's bottom edge, formula: "sum(-(sigma_bottom + (sigma_top - sigma_bottom) * (t_bf / h_a)), sigma_p_bottom, sigma_T_bottom)", optional: true}
  - {id: sigma_2, equation: S789, basis: elasticity, meaning: Compression at the web's bottom edge, unit: stress, formula: -(sigma_bottom + (sigma_top - sigma_bottom) * (t_bf / h_a))}
  - {id: sigma_2, variant: hogging, equation: S790, basis: elasticity, meaning: Compression at the web's top edge, formula: "sum(-(sigma_top + (sigma_bottom - sigma_top) * (t_tf / h_a)), sigma_p_top, sigma_T_top)", optional: true}
  - id: psi_w
    variant: staged
    equation: Table 4.1
    source: &plates EN 1993-1-5:2006
    branches:
      - {when: sigma_1 > 0 MPa, formula: "min(max(sigma_2 / sigma_1, -3), 1)"}
      - {formula: "-3"}
  - {id: b_cw, variant: staged, equation: Table 4.1, source: *plates, meaning: Depth of web in compression, formula: "b / (1 - min(psi_w, 0))"}
  - {id: h_0, variant: whole, equation: Clause 4.4(3), source: *plates, meaning: "Depth of web left out, while its stresses are found", formula: 0 mm}
  - {id: y_0, variant: staged, equation: Table 4.1, source: *plates, formula: b_e1 + h_0 / 2}
  - {id: A_a, variant: effective, equation: S791, basis: geometry, meaning: Area of the effective steel section, formula: A_c + A_w + A_t - h_0 * t}
  - {id: z_a, variant: sagging, equation: S792, basis: geometry, meaning: Height of the effective steel section's centroid, formula: t_bf + b - y_eff}
  - {id: z_a, variant: hogging, equation: S793, basis: geometry, meaning: Height of the effective steel section's centroid, formula: t_bf + y_eff}

  # The plastic section
  - {id: P_s, equation: Clause 6.2.1.2(1), meaning: Plastic force in the deck, unit: force, formula: 0.85 * f_ck / gamma_c * b_deck * t_deck}
  - {id: P_tf, equation: Clause 6.2.1.2(1), meaning: Plastic force in the top flange, unit: force, formula: A_tf * f_tf / gamma_M0}
  - {id: P_w, equation: Clause 6.2.1.2(1), meaning: Plastic force in the web, unit: force, formula: A_w * sigma_yw / gamma_M0}
  - {id: P_bf, equation: Clause 6.2.1.2(1), meaning: Plastic force in the bottom flange, unit: force, formula: A_bf * f_bf / gamma_M0}
  - {id: P_bars, equation: Clause 6.2.1.2(1), meaning: Plastic force in the bars, unit: force, formula: "min(A_r * f_r / gamma_r, (A_w * sigma_yw + A_bf * f_bf) / gamma_M0)"}
  - {id: P_bars, variant: none, equation: S794, basis: definition, meaning: "Plastic force above the steel, with no bars", formula: 0 N}
  - {id: beta_pl, equation: Figure 6.3, meaning: Reduction of the plastic moment for S420 and S460, formula: "min(1 - 0.15 * (D_p / h_all - 0.15) / 0.25, 1)"}
  - {id: M_pl_Rd, variant: sagging, equation: Clause 6.2.1.2(1), meaning: Plastic moment resistance in sagging, formula: M_p}
  - {id: M_pl_Rd, variant: reduced, equation: Clause 6.2.1.2(2), meaning: Plastic moment resistance in sagging, formula: beta_pl * M_p}
  - {id: M_pl_Rd, variant: hogging, equation: Clause 6.2.1.2(1), meaning: Plastic moment resistance in hogging, formula: M_p}
  - {id: alpha_pl, variant: sagging, equation: Table 5.2, source: &general EN 1993-1-1:2005, formula: D_cp / b}
  - {id: alpha_pl, variant: hogging, equation: Table 5.2, source: *general, formula: 1 - D_cp / b}
  - id: M_f_Rd
    variant: composite
    equation: Clause 7.1(3)
    source: *plates
    meaning: Moment resistance without the web
    formula: min(min(P_bf, P_s) * (z_deck - t_bf / 2) + min(max(P_bf - P_s, 0 N), P_tf) * (z_tf - t_bf / 2), M_pl_Rd)
  - {id: M_Ed, variant: staged, equation: S795, basis: definition, formula: abs(M_a + M_L + M_S)}
  - {id: M_c_Rd, symbol: 'M_{c,Rd}', equation: Clause 6.2.1.2, meaning: Resistance in bending of a section of class 1 or 2, unit: moment, formula: M_pl_Rd}
  - {id: eta_pl, equation: Clause 6.2.1.2, meaning: Utilisation of the plastic section, formula: M_Ed / M_c_Rd}

  # Elastic stresses
  - {id: eta_flanges, equation: Clause 6.2.1.5(2), meaning: Utilisation of the flanges' yield stress, formula: "max(sigma_top_Ed / f_tf, sigma_bottom_Ed / f_bf) * gamma_M0"}
  - {id: eta_edge, equation: Clause 6.2.1.5(2), meaning: "Utilisation of the weaker web, at the flanges' stress", formula: "max(sigma_top_Ed, sigma_bottom_Ed) * gamma_M0 / sigma_yw"}
  - {id: eta_deck, equation: Clause 6.2.1.5(2), meaning: Utilisation of the deck in compression, formula: sigma_c_Ed * gamma_c / (0.85 * f_ck), note: The factor 0.85 of the plastic moment is kept.}
  - {id: eta_bars, equation: Clause 6.2.1.5(2), meaning: Utilisation of the bars, formula: sigma_r * gamma_r / f_r}
  - {id: eta_el, equation: Clause 6.2.1.5(2), meaning: Utilisation of the elastic section, formula: "max(eta_flanges, eta_edge, eta_deck, eta_bars)", optional: true}
  - {id: eta_sag, basis: definition, meaning: Utilisation of the composite section in sagging, numerical: true}
  - {id: eta_hog, basis: definition, meaning: Utilisation of the composite section in hogging, numerical: true}

  # The bottom flange as a strut between its braces
  - {id: A_strut, equation: Clause 6.3.2.4(1), source: *general, meaning: Area of the bottom flange with a third of the compressed web, unit: area, formula: b_c * d_c + b_cw * t / 3}
  - {id: N_strut, symbol: 'N_{crit}', equation: S796, basis: elasticity, meaning: Critical force of the bottom flange under a uniform stress, unit: force, formula: pi^2 * E * I_zc / L^2}
  - {id: lambda_LT, variant: strut, equation: Clause 6.3.4.2, source: &bridges EN 1993-2:2006, meaning: Slenderness of the bottom flange as a strut, formula: sqrt(A_strut * f_bf / N_strut)}
  - {id: eta_strut, equation: Clause 6.3.4.2, source: *bridges, meaning: Utilisation of the bottom flange in lateral buckling, formula: sigma_bottom_Ed * gamma_M1 / (chi_LT * f_bf)}
  - {id: chi_need, equation: S804, basis: definition, meaning: Reduction that the bottom flange's stress leaves room for, formula: "min(sigma_bottom_Ed * gamma_M1 / f_bf, 1)"}
  - id: lambda_need
    symbol: '\bar\lambda_{need}'
    equation: "6.56"
    source: *general
    meaning: Slenderness at which the bottom flange is fully used
    formula: 2 * (1 - chi_need + 0.2 * alpha_LT * chi_need) / (alpha_LT * chi_need + sqrt((alpha_LT * chi_need)^2 + 4 * chi_need * (1 - chi_need) * (1 - chi_need + 0.2 * alpha_LT * chi_need)))
    note: The buckling curve, solved for the slenderness.
  - id: C_brace
    equation: S805
    basis: elasticity
    meaning: Stiffness that each brace of the bottom flange needs
    unit: kN/mm
    formula: 4 * min(A_strut * f_bf / lambda_need^2, N_strut)^2 / (N_strut * L)
    note: An upper bound for a long strut on equal springs, and exact where they must be rigid.

  # Service
  - {id: eta_ser, equation: Clause 7.3(1), source: *bridges, meaning: Utilisation of the steel in service, formula: "max(sigma_top_Ed / f_tf, sigma_bottom_Ed / f_bf, sigma_vM / sigma_yw) * gamma_ser / beta_el"}
  - {id: sigma_vM, symbol: '\sigma_{eq}', equation: Clause 7.3(1), source: *bridges, meaning: "Equivalent stress in the web, with the flanges' direct stress", unit: stress, formula: "sqrt(max(sigma_top_Ed, sigma_bottom_Ed)^2 + 3 * (V_Ed / A_w)^2)"}
  - {id: V_Ed, variant: none, equation: S798, basis: definition, meaning: "Design shear, where the case has none", formula: 0 N}
  - {id: eta_slab, equation: Clause 7.2.2, meaning: Utilisation of the deck in service, formula: sigma_c_Ed / (k_concrete * f_ck)}
  - {id: sigma_stiff, symbol: '\Delta\sigma_{s}', equation: Clause 7.4.3(3), meaning: Stress added to the bars by the concrete between cracks, unit: stress, formula: 0.4 * f_ctm * (A_a * I_a / ((A_a + A_r) * I_cr)) * (b_deck * t_deck / A_r)}
  - {id: eta_slab, variant: bars, equation: Clause 7.2.2, meaning: Utilisation of the bars in service, formula: (sigma_r + sigma_stiff) / (k_bars * f_r)}
  - {id: L_br, equation: Clause 7.4(2), source: *bridges, meaning: Least span at which the web of a road bridge does not breathe, unit: span, formula: (beta - 30) / 4 * 1 m, assumed: This clause is reconstructed.}

  # Studs
  - {id: P_Rd_1, symbol: 'P_{Rd,1}', equation: "6.18", meaning: Resistance of a stud's shank, unit: force, formula: "0.8 * min(f_stud, 500 MPa) * A_stud / gamma_v"}
  - {id: P_Rd_2, symbol: 'P_{Rd,2}', equation: "6.19", meaning: Resistance of the concrete round a stud, unit: force, formula: "0.29 * min(0.2 * (h_stud / d_stud + 1), 1) * d_stud^2 * sqrt(f_ck * E_cm) / gamma_v"}
  - {id: P_Rd, equation: Clause 6.6.3.1(1), meaning: Resistance of one stud, unit: force, formula: "min(P_Rd_1, P_Rd_2)"}
  - {id: v_L, symbol: 'v_{L,Ed}', equation: Clause 6.6.2.1(2), meaning: Shear flow between deck and steel, unit: line_load, formula: n_req * abs(V_deck) * S_deck / I_short}
  - {id: eta_stud, equation: Clause 6.6.3.1, meaning: Utilisation of the studs, formula: v_L * p_stud / (n_row * P_Rd)}
  - {id: eta_stud_ser, equation: Clause 6.8.1(3), meaning: Utilisation of the studs in service, formula: v_L * p_stud / (n_row * k_studs * P_Rd)}
  - {id: N_full, equation: S799, basis: plasticity, meaning: Force in the deck or its bars at the plastic moment, unit: force, formula: "min(P_s, P_a)"}

  # Fatigue
  - {id: lambda_1, equation: Clause 9.5.2(2), source: *bridges, meaning: Damage factor for the length of a span, formula: 2.55 - 0.7 * (L_fat - 10 m) / 70 m}
  - id: lambda_1
    variant: pier
    equation: Clause 9.5.2(2)
    source: *bridges
    meaning: Damage factor for the lengths beside a pier
    formula: max(2 - 0.3 * (L_fat - 10 m) / 20 m, 1.7 + 0.5 * (L_fat - 30 m) / 50 m)
  - {id: lambda_max, equation: Clause 9.5.2(7), source: *bridges, meaning: Greatest damage equivalence factor in a span, formula: "max(2.5 - 0.5 * (L_fat - 10 m) / 15 m, 2)"}
  - {id: lambda_max, variant: pier, equation: Clause 9.5.2(7), source: *bridges, meaning: Greatest damage equivalence factor at a pier, formula: "max(1.8 + 0.9 * (L_fat - 30 m) / 50 m, 1.8)"}
  - {id: lambda_2, equation: Clause 9.5.2(3), source: *bridges, meaning: Damage factor for the traffic's volume, formula: Q_m1 / 480 kN * (N_obs / 500000)^(1/5)}
  - {id: lambda_3, equation: Clause 9.5.2, source: *bridges, meaning: Damage factor for the design life, formula: (t_life / 100 years)^(1/5)}
  - {id: lambda, variant: code, equation: Clause 9.5.2(1), source: *bridges, formula: "min(lambda_1 * lambda_2 * lambda_3 * lambda_4, lambda_max)"}
  - {id: lambda_tau, equation: S800, basis: own, meaning: "Damage equivalence factor in shear, at the worst length", formula: "max(2.55 * lambda_2 * lambda_3 * lambda_4, lambda)"}
  - id: phi_fat
    symbol: '\Delta\varphi_{fat}'
    equation: "4.7"
    source: EN 1991-2:2003
    meaning: Amplification near an expansion joint
    formula: max(1.3 * (1 - D_joint / 26 m), 1)
    assumed: This rule was found in one restatement only. It can only add to the stress range.
  - {id: D_joint, variant: end, equation: S809, basis: definition, formula: 0 m, assumed: "The panel is at the girder's end, and so is taken to lie at an expansion joint. Else give joint_distance."}
  - {id: phi_fat, variant: far, equation: S801, basis: definition, meaning: "Amplification, away from any expansion joint", formula: "1"}
  - {id: category, variant: studs, equation: Table 8.4, source: &fatigue EN 1993-1-9:2005, meaning: Category of a flange with studs, formula: "80"}
  - id: category
    variant: stiffener
    equation: Table 8.4
    source: *fatigue
    meaning: Category of a stiffener's weld, with legs of up to 10 mm
    branches:
      - {when: t_weld_on + 20 mm <= 50 mm, formula: "80"}
      - {formula: "71"}
  - {id: category, variant: any_stiffener, equation: Table 8.4, source: *fatigue, meaning: Category of the weld of a stiffener up to 60 mm thick, formula: "71"}
  - {id: category, variant: butt_weld, equation: Table 8.3, source: *fatigue, meaning: "Category of a tested butt weld from both sides, not ground", formula: "80"}
  - {id: category, variant: web_weld, equation: Table 8.2, source: *fatigue, meaning: Category of a manual longitudinal weld, formula: "100"}
  - {id: sigma_C, symbol: '\Delta\sigma_{C}', equation: Clause 7.1(1), source: *fatigue, meaning: Fatigue strength of the detail at two million cycles, unit: stress, formula: category * 1 MPa}
  - {id: sigma_C, variant: butt_weld, equation: "7.1, Table 8.3", source: *fatigue, meaning: "Fatigue strength of the butt weld, for its thickness", formula: "category * 1 MPa * min((25 mm / t_f)^0.2, 1)"}
  - {id: eta_detail, equation: "8.2", source: *fatigue, meaning: Utilisation of the detail in fatigue, formula: lambda * phi_fat * sigma_range * gamma_Mf / sigma_C}
  - {id: tau_E, symbol: '\Delta\tau_{E,2}', equation: S802, basis: statics, meaning: Equivalent range of the shear stress in the web, unit: stress, formula: lambda_tau * phi_fat * n_req * V_range / A_w}
  - {id: eta_tau, equation: "8.2", source: *fatigue, meaning: Utilisation of the web and its welds in fatigue by shear, formula: "max(tau_E * gamma_Mf / 100 MPa, tau_E * (t / (2 * a_w)) * gamma_Mf / 80 MPa)", optional: true}
  - {id: eta_fat, equation: "8.2, 8.3", source: *fatigue, meaning: Utilisation of the steel in fatigue, formula: "max(eta_detail, eta_tau, eta_detail^3 + eta_tau^5)"}
  - {id: lambda_v, equation: Clause 6.8.6.2, meaning: Damage equivalence factor of the studs, formula: lambda_v1 * (Q_m1 / 480 kN) * (N_obs / 500000 * (t_life / 100 years))^(1/8) * lambda_4}
  - {id: eta_shank, equation: Clause 6.8.7.2, meaning: Utilisation of a stud's shank in fatigue, formula: lambda_v * phi_fat * tau_stud * gamma_Mf_s / 90 MPa}
  - {id: eta_base, basis: definition, meaning: Utilisation of the flange under the studs in fatigue, numerical: true}
  - id: eta_stud_fat
    equation: Clause 6.8.7.2
    meaning: Utilisation of the studs in fatigue
    formula: max(eta_shank, (eta_shank + eta_base) / 1.3)
    assumed: The interaction was found in one restatement only. It can only add to the utilisation.

  - id: utilisation
    symbol: U
    equation: S803
    basis: definition
    meaning: Utilisation
    formula: max(eta_1, eta_2, eta_3, eta_13, eta_12, eta_LT, eta_y, eta_st, eta_N3, eta_b, eta_bs, eta_w, eta_sag, eta_hog, eta_strut, eta_stud, eta_ser, eta_slab, eta_stud_ser, eta_fat, eta_stud_fat)
    optional: true
tests:
  - id: composite_grades
    basis: own
    meaning: The steel is at most S460, and the concrete from C20/25 to C60/75
    test: max(f_tf, sigma_yw, f_bf) <= 460 MPa and 20 MPa <= f_ck <= 60 MPa
    else: The rules hold for steel up to S460, and for concrete from C20/25 to C60/75.
  - id: width_possible
    equation: Clause 5.4.1.2(5)
    meaning: The deck's width can be effective
    test: b_deck <= b_most
    else: The deck's width is more than can be effective on this span. Give real_width in its place.
  - id: span_suffices
    equation: Clause 5.4.1.2(5)
    meaning: The deck's width can be effective on the span
    test: L_wide <= L_s
    else: The deck's width is more than can be effective on this span. Give real_width in its place.
  - {id: studs_hold, equation: Clause 6.6.5.5(2), meaning: Whether the studs are close enough to hold the top flange flat, test: p_stud <= p_held}
  - {id: edge_near, equation: Clause 6.6.5.5(2), meaning: Whether the studs are near enough to the top flange's edges, test: (b_tf - b_spread) / 2 <= c_held}
  - {id: flange_stocky, equation: Table 5.2, source: *general, meaning: Whether the top flange is of class 1 or 2 by itself, test: class_f <= 2}
  - {id: high_grade, equation: Clause 6.2.1.2(2), meaning: Whether a steel is stronger than S355, test: "max(f_tf, sigma_yw, f_bf) > 355 MPa"}
  - {id: shallow_block, equation: Clause 6.2.1.2(2), meaning: Whether the neutral axis is high enough for the plastic moment, test: D_p <= 0.4 * h_all}
  - {id: even_spans, basis: own, meaning: Whether the spans are alike enough for the plastic moment in sagging, test: r_spans >= 0.6, else: "No, so the elastic stresses decide, which is on the safe side."}
  - id: bars_ductile
    basis: own
    meaning: Whether the deck has bars enough for the plastic moment in hogging
    test: A_r >= 1.1 * (f_tf / 235 MPa) * (f_ctm / f_r) * b_deck * t_deck
    else: No, so the elastic stresses decide, which is on the safe side.
  - {id: stays_elastic, basis: definition, meaning: Whether the section stays elastic, test: eta_el <= 1}
  - id: some_span
    equation: Clause 7.4(2)
    source: *bridges
    meaning: A long enough span keeps the web from breathing
    test: beta <= 300
    else: The web is so slender that its breathing must be checked at any span, by EN 1993-2, 7.4(3). Name breathing under checked_elsewhere once it is.
  - id: stud_range
    equation: Clause 6.6.3.1(1)
    meaning: The studs are 16 to 25 mm thick, and at least three times as tall
    test: 16 mm <= d_stud <= 25 mm and h_stud >= 3 * d_stud
    else: The resistance of a stud holds for diameters of 16 to 25 mm, and heights of at least three diameters.
  - {id: studs_apart, equation: Clause 6.6.5.7, meaning: The rows of studs are far enough apart, test: p_stud >= 5 * d_stud}
  - {id: studs_close, equation: Clause 6.6.5.5, meaning: The rows of studs are close enough, test: "p_stud <= min(4 * t_deck, 800 mm)"}
  - {id: row_fits, equation: "Clauses 6.6.5.6, 6.6.5.7", meaning: A row of studs fits on the flange, test: (2.5 * (n_row - 1) + 1) * d_stud + 50 mm <= b_tf}
  - id: flange_takes_studs
    basis: own
    meaning: The studs are at most 1.5 times as thick as the flange
    test: d_stud <= 1.5 * t_tf
    else: The studs are more than 1.5 times as thick as the flange, where their fatigue strength is not known to hold.
  - id: known_length
    equation: Clause 9.5.2(2)
    source: *bridges
    meaning: The critical length is from 10 to 80 m
    test: 10 m <= L_fat <= 80 m
    else: The damage equivalence factor is known for lengths of 10 to 80 m. Beyond those, give fatigue.lambda.
  - id: known_stiffener
    equation: Table 8.4
    source: *fatigue
    meaning: The stiffener with its welds is at most 80 mm long
    test: t_weld_on + 20 mm <= 80 mm
    else: A stiffener thicker than 60 mm has no category in Table 8.4 of EN 1993-1-9. Give it under fatigue.categories.
limit_states:
  - {name: Composite section in sagging, ratio: eta_sag}
  - {name: Composite section in hogging, ratio: eta_hog}
  - {name: Buckling of the bottom flange, ratio: eta_strut}
  - {name: Studs, ratio: eta_stud}
  - {name: Steel in service, ratio: eta_ser}
  - {name: Deck and bars in service, ratio: eta_slab}
  - {name: Studs in service, ratio: eta_stud_ser}
  - {name: Fatigue of the steel, ratio: eta_fat}
  - {name: Fatigue of the studs, ratio: eta_stud_fat}
conditions:
  - {id: rigid_braces, topic: lateral_buckling, at_least: C_brace, text: "Each brace of the compressed bottom flange must have a stiffness of at least {=C_brace}, with the bending of its frame."}
  - {id: edge_held, at_most: c_held, text: "Studs must stand within {=c_held} of each edge of the top flange, at a pitch of at most {=p_held}, to hold it flat."}
  - {id: studs_needed, topic: studs, at_least: v_L, text: "Studs must carry a shear flow of {=v_L} at the ultimate limit state (clause 6.6). The case does not give them."}
  - {id: studs_in_service, topic: studs, at_least: v_L, text: "Studs must carry a shear flow of {=v_L} in service (clause 6.8.1). The case does not give them."}
  - {id: studs_in_fatigue, topic: studs, at_least: v_range, text: "Studs must resist in fatigue a range of shear flow of {=v_range} (clause 6.8.6.2). The case does not give them."}
  - {id: studs_where_yielded, topic: studs, at_least: N_full, text: "Where the section yields, the studs must also raise the deck's force towards {=N_full}, by clause 6.6.2.2. That clause is not checked here."}
  - {id: studs_at_end, topic: studs, at_least: N_ends, text: "At each end of the deck the studs must also anchor {=N_ends} from shrinkage and temperature, by clause 6.6.2.4."}
  - {id: stud_factor, topic: fatigue, text: "The studs' factor {lambda_v1=} must be confirmed, since it was found in one restatement only. Give it as factors.lambda_v1."}
  - {id: restraint_typed, text: "The typed moments and shears must include those with which the supports restrain shrinkage and temperature. Only a whole girder works them out."}
  - {id: wide_enough, at_least: L_wide, when: L_wide > 0 m, text: "The equivalent span must be at least {=L_wide} for the deck's width to be effective. The case gives no effective_length."}
  - {id: far_from_joint, topic: fatigue, text: "The panel must lie at least 6 m from any expansion joint. The case gives no joint_distance."}
  - {id: spans_as_long, topic: fatigue, text: "At a pier, the mean of the spans on both sides must be {=L_fat}. The case gives no fatigue_length."}
  - {id: breathing_unchecked, topic: breathing, text: "The web must not breathe (EN 1993-2, 7.4). That is checked with the loads for strength, and the case has none."}
  - {id: web_without_traffic, when: rho_w < 1 and M_S > 0 N*mm and M_a > 0 N*mm, text: "The top flange must also hold without the short-term moment, since less of the web is then effective."}
  - {id: spans_alike, text: "The plastic moment in sagging needs neighbouring spans of which the shorter is at least 0.6 of the longer. The case gives no span_ratio."}
  - {id: one_slow_lane, topic: fatigue, text: "Only one lane's lorries may load this girder in fatigue. The case gives no lambda_4."}
  - {id: long_span, topic: breathing, when: L_br > 20 m, at_least: L_br, text: "The span must be at least {=L_br}, or the web's breathing be checked by EN 1993-2, 7.4. The case gives no span."}
not_covered:
  - {id: temperature, text: "A difference of temperature between deck and steel, since the case gives none."}
texts:
  confirmed: >-
    EN 1994-2, EN 1993-2 and EN 1991-2 were read only as others restate them. Values of the JRC's bridge confirm the effective width, creep, the plastic moment, the studs' resistance, Load Model 1 and the damage factors for length.
    Two restatements agree on shrinkage, cracking, bending with shear, the flange as a strut, the stresses in service, the studs' spacing and fatigue strength, the other damage factors and the categories at stiffeners and studs.
    A rule with less support is marked, or is a condition. Check the clauses against your own copy.
  cement: Creep and shrinkage are the final ones of a concrete with a cement of class N.
  gross_in_service: The stresses are those of the gross section, raised for the steel flanges' shear lag. A web that buckles is held to its effective section under the greater loads for strength.
  strut_alone: The bottom flange buckles as a strut under its greatest stress. The web's restraint and the moment's gradient are left out, which is on the safe side.
  one_source_category: The category of butt welds and of the webs' welds was found in one restatement only, and is the lowest of sound welds from both sides. Give others under fatigue.categories.
  rail_fatigue: The damage factors are those of road bridges, so the fatigue of a railway bridge is not covered.
