title: Composite I-girder by AASHTO LRFD, 10th edition
source: AASHTO LRFD (2024)
include: [aashto-lrfd, composite]
inputs:
  f_ck: {key: deck.fc, symbol: 'f_{c}^{\prime}', meaning: Specified strength of the concrete}
  t_life: {key: fatigue.life, unit: life, meaning: Design life, default: 75 years}
  L_s: {key: panel.span, meaning: Span}
  n_trucks: {key: fatigue.trucks_per_day, symbol: '\mathrm{ADTT}_{SL}', meaning: Trucks a day in one lane}
  n_end: {key: panel.studs_to_end, meaning: Number of studs from the greatest sagging moment to the girder's end}
  n_pier: {key: panel.studs_to_pier, meaning: Number of studs from the greatest sagging moment to a pier}
formulas:
  - {id: b_deck, variant: real, equation: Article 4.6.2.6.1, meaning: "Effective width of the deck, which is its tributary width", formula: b_real}
  - id: L_wide
    equation: Article 4.6.2.6.1
    meaning: Least span for the tributary width
    unit: span
    formula: 4 * max(b_left, b_right)
    assumed: The limit of twice the girders' spacing was found in one restatement only. An overhang counts as half a spacing.
  - {id: E_c, equation: C5.4.2.4-2, meaning: Modulus of normal-weight concrete, unit: stress, formula: 33000 ksi * 0.145^1.5 * sqrt(f_ck / 1 ksi)}
  - {id: n_0, variant: code, equation: Article 6.10.1.1.1b, formula: E / E_c}
  - {id: n_L, variant: code, equation: Article 6.10.1.1.1b, formula: 3 * n_0}
  - {id: D_c, variant: sagging, equation: Article 6.10.1.10.1, meaning: Depth of web above the short-term centroid, formula: t_bf + b - z_short}
  - {id: D_c, variant: hogging, equation: Article D6.3.1, meaning: "Depth of web in compression, in the section of steel and bars", formula: "min(z_cr - t_bf, b)"}

  # Sagging
  - {id: P_s, equation: Table D6.1-1, meaning: Plastic force in the deck, unit: force, formula: 0.85 * f_ck * b_deck * t_deck}
  - {id: P_tf, equation: Table D6.1-1, meaning: Plastic force in the top flange, unit: force, formula: f_tf * A_tf}
  - {id: P_w, equation: Table D6.1-1, meaning: Plastic force in the web, unit: force, formula: sigma_yw * A_w}
  - {id: P_bf, equation: Table D6.1-1, meaning: Plastic force in the bottom flange, unit: force, formula: f_bf * A_bf}
  - {id: f_D_bf, equation: Article D6.2.2, meaning: Tension in the bottom flange under the permanent loads, unit: stress, formula: M_a * z_a / I_a + M_L * z_long / I_long}
  - {id: f_D_tf, equation: Article D6.2.2, meaning: Compression in the top flange under the permanent loads, unit: stress, formula: M_a * (h_a - z_a) / I_a + M_L * (h_a - z_long) / I_long}
  - {id: M_AD_bf, equation: D6.2.2-1, meaning: Further moment that yields the bottom flange, unit: moment, formula: (f_bf - f_D_bf) * I_short / z_short}
  - id: M_AD
    equation: D6.2.2-1
    meaning: Further moment that first yields a flange
    unit: moment
    branches:
      - {when: z_short < h_a, formula: "min(M_AD_bf, (f_tf - f_D_tf) * I_short / (h_a - z_short))"}
      - {formula: M_AD_bf}
  - {id: M_y, equation: D6.2.2-2, meaning: Yield moment of the composite section, unit: moment, formula: M_a + M_L + M_AD}
  - id: M_n0
    symbol: 'M_{n,0}'
    meaning: Resistance of a compact section, before the limit for continuous spans
    unit: moment
    branches:
      - {equation: 6.10.7.1.2-1, when: D_p <= 0.1 * h_all, formula: M_p}
      - {equation: 6.10.7.1.2-2, formula: M_p * (1.07 - 0.7 * D_p / h_all)}
  - {id: M_n, equation: 6.10.7.1.2-3, meaning: Resistance of the compact section in sagging, unit: moment, formula: "min(M_n0, 1.3 * R_h * M_y)"}
  - {id: M_n, variant: simple, equation: Article 6.10.7.1.2, meaning: Resistance of the compact section in a simple span, formula: M_n0}
  - {id: M_u, variant: staged, equation: S770, basis: definition, formula: abs(M_a + M_L + M_S)}
  - {id: S_xt, variant: composite, equation: Article 6.10.7.1.1, formula: (M_a + M_L + M_AD_bf) / f_bf}
  - {id: U_M, equation: 6.10.7.1.1-1, meaning: Utilisation of the compact section in sagging, formula: M_u / M_n}
  - {id: U_M, variant: lateral, equation: 6.10.7.1.1-1, formula: (M_u + f_l1 * S_xt / 3) / M_n}
  - {id: U_M, variant: noncompact, equation: "6.10.7.2.1-1, 6.10.7.2.1-2", meaning: Utilisation of the noncompact section in sagging, formula: "max(abs(sigma_top) / f_tf, (sigma_bottom + f_l1 / 3) / f_bf) / R_h"}

  # Hogging
  - {id: f_bu, variant: staged, equation: S771, basis: definition, meaning: Compression in the bottom flange, formula: abs(sigma_bottom)}
  - {id: U_bf, basis: definition, meaning: Utilisation of the bottom flange in hogging, numerical: true}
  - {id: U_tf, equation: 6.10.8.1.3-1, meaning: Utilisation of the top flange in hogging, formula: abs(sigma_top) / (R_h * f_tf)}
  - {id: U_l, variant: bottom, equation: 6.10.1.6-1, meaning: Lateral stress in the bottom flange over the limit, formula: f_l / (0.6 * f_bf)}

  # Service II
  - {id: U_f, equation: "6.10.4.2.2-1, 6.10.4.2.2-2", meaning: Utilisation of the flanges in service, formula: "max(abs(sigma_top) / f_tf, (abs(sigma_bottom) + f_l / 2) / f_bf) / (0.95 * R_h)"}
  - {id: U_fw, equation: 6.10.4.2.2-4, meaning: Utilisation of the web in bend-buckling in service, formula: f_bu / F_crw}

  # Fatigue
  - {id: M_closed, variant: reinforced, equation: Article 6.6.1.2.1, meaning: Part of the moment's range that acts on the uncracked section, formula: M_range}
  - {id: n_cycles, equation: Article 6.6.1.2.5, meaning: Cycles for each truck, formula: "1"}
  - {id: n_cycles, variant: pier, equation: Article 6.6.1.2.5, meaning: "Cycles for each truck, near a pier", formula: "1.5"}
  - {id: N_life, symbol: N, equation: Article 6.6.1.2.5, meaning: Number of cycles in the design life, formula: 365 * (t_life / 1 year) * n_cycles * n_trucks}
  - {id: F_TH, variant: A, symbol: '\Delta F_{TH}', equation: Table 6.6.1.2.5-3, meaning: Fatigue threshold of category A, unit: stress, formula: 24 ksi}
  - {id: F_TH, variant: B, equation: Table 6.6.1.2.5-3, meaning: Fatigue threshold of category B, formula: 16 ksi}
  - {id: F_TH, variant: B_prime, equation: Table 6.6.1.2.5-3, meaning: Fatigue threshold of category B′, formula: 12 ksi}
  - {id: F_TH, variant: C, equation: Table 6.6.1.2.5-3, meaning: Fatigue threshold of category C, formula: 10 ksi}
  - {id: F_TH, variant: C_prime, equation: Table 6.6.1.2.5-3, meaning: Fatigue threshold of category C′, formula: 12 ksi}
  - {id: F_TH, variant: D, equation: Table 6.6.1.2.5-3, meaning: Fatigue threshold of category D, formula: 7 ksi}
  - {id: F_TH, variant: E, equation: Table 6.6.1.2.5-3, meaning: Fatigue threshold of category E, formula: 4.5 ksi}
  - {id: F_TH, variant: E_prime, equation: Table 6.6.1.2.5-3, meaning: Fatigue threshold of category E′, formula: 2.6 ksi}
  - {id: A_life, variant: A, symbol: A, equation: Table 6.6.1.2.5-1, meaning: "Constant of category A, in ksi³", formula: 250 * 10^8}
  - {id: A_life, variant: B, equation: Table 6.6.1.2.5-1, meaning: "Constant of category B, in ksi³", formula: 120 * 10^8}
  - {id: A_life, variant: B_prime, equation: Table 6.6.1.2.5-1, meaning: "Constant of category B′, in ksi³", formula: 61 * 10^8}
  - {id: A_life, variant: C, equation: Table 6.6.1.2.5-1, meaning: "Constant of categories C and C′, in ksi³", formula: 44 * 10^8}
  - {id: A_life, variant: D, equation: Table 6.6.1.2.5-1, meaning: "Constant of category D, in ksi³", formula: 22 * 10^8}
  - {id: A_life, variant: E, equation: Table 6.6.1.2.5-1, meaning: "Constant of category E, in ksi³", formula: 11 * 10^8}
  - {id: A_life, variant: E_prime, equation: Table 6.6.1.2.5-1, meaning: "Constant of category E′, in ksi³", formula: 3.9 * 10^8}
  - {id: F_life, symbol: '\Delta F_{II}', equation: 6.6.1.2.5-2, meaning: Fatigue resistance of the detail for a finite life, unit: stress, formula: (A_life / N_life)^(1/3) * 1 ksi}
  - {id: F_allowed, symbol: '\Delta F_{n}', equation: Article 6.6.1.2.3, meaning: Greatest stress range under Fatigue I, unit: stress, formula: "max(F_TH, 1.75 / 0.8 * F_life)", optional: true}
  - {id: U_detail, equation: 6.6.1.2.2-1, meaning: Utilisation of the detail in fatigue, formula: sigma_range / F_allowed}
  - {id: U_Vf, equation: 6.10.5.3-1, meaning: Utilisation of the web in shear under the fatigue load, formula: V_u / V_cr}

  # Studs
  - {id: F_stud, symbol: '\Delta F_{stud}', equation: Article 6.10.10.2, meaning: Fatigue resistance of a stud for a finite life, unit: stress, formula: (1040 * 10^8 / N_life)^(1/5) * 1 ksi}
  - {id: Z_r, equation: 6.10.10.2-1, meaning: Fatigue resistance of one stud for a finite life, unit: force, formula: F_stud * A_stud}
  - {id: Z_n, equation: "6.10.10.2-1, Article 6.6.1.2.3", meaning: Greatest range of one stud's force under Fatigue I, unit: force, formula: "max(7 ksi * A_stud, 1.75 / 0.8 * Z_r)", optional: true}
  - {id: U_Z, equation: 6.10.10.1.2-1, meaning: Utilisation of the studs in fatigue, formula: v_range * p_stud / (n_row * Z_n)}
  - id: p_max
    equation: Article 6.10.10.1.2
    meaning: Greatest pitch of the studs
    unit: length
    branches:
      - {when: b >= 24 in, formula: 48 in}
      - {formula: 24 in}
  - {id: Q_n, equation: 6.10.10.4.3-1, meaning: Resistance of one stud, unit: force, formula: 0.7 * A_stud * f_stud}
  - {id: P_p, equation: Article 6.10.10.4.2, meaning: Force in the deck at the greatest sagging moment, unit: force, formula: "min(P_s, P_a)"}
  - id: P_T
    equation: Article 6.10.10.4.2
    meaning: Force on the studs from the greatest sagging moment to a pier
    unit: force
    formula: P_p + 0.45 * f_ck * b_deck * t_deck
    note: The pier's steel is taken to be strong enough to develop the second term.
  - {id: U_Q, equation: Article 6.10.10.4.1, meaning: Utilisation of the studs in strength, formula: "max(P_p / (n_end * Q_n), P_T / (n_pier * Q_n))", optional: true}

  - {id: utilisation, symbol: U, equation: S772, basis: definition, meaning: Utilisation, formula: "max(U_M, U_bf, U_tf, U_l, U_V, U_bs, U_Q, U_f, U_fw, U_detail, U_Vf, U_Z)", optional: true}
tests:
  - id: tributary
    equation: Article 4.6.2.6.1
    meaning: The span is long enough for the whole tributary width to act
    test: L_s >= L_wide
    else: The span is too short for the deck's whole tributary width to act. Give deck.width.
  - {id: compact, equation: Article 6.10.6.2.2, meaning: Whether the section is compact in sagging, test: "max(f_tf, f_bf) <= 70.4 ksi and 2 * D_cp / t <= 3.76 * sqrt(E / f_tf)"}
  - {id: elastic_first, basis: own, meaning: Whether the flanges stay elastic under the permanent loads, test: "max(abs(f_D_tf) / f_tf, abs(f_D_bf) / f_bf) < 1", else: "No, so there is no yield moment, and the stresses decide."}
  - {id: ductile, equation: 6.10.7.3-1, meaning: The section is ductile in sagging, test: D_p <= 0.42 * h_all}
  - id: deck_linear
    basis: own
    meaning: The concrete of a noncompact section stays linear
    test: sigma_c <= 0.6 * f_ck
    else: The deck of this noncompact section is stressed above 0.6 of its strength, where its elastic stresses do not hold.
  - {id: well_reinforced, equation: "Articles 6.6.1.2.1, 6.10.1.7", meaning: Whether the deck has bars enough to count as uncracked in fatigue, test: A_r >= 0.01 * b_deck * t_deck}
  - {id: stud_tall, equation: Article 6.10.10.1.1, meaning: The studs are tall enough, test: h_stud >= 5 * d_stud}
  - {id: studs_apart, equation: Article 6.10.10.1.2, meaning: The rows of studs are far enough apart, test: p_stud >= 4 * d_stud}
  - {id: studs_close, equation: Article 6.10.10.1.2, meaning: The rows of studs are close enough, test: p_stud <= p_max}
  - {id: row_fits, equation: Article 6.10.10.1.3, meaning: A row of studs fits on the flange, test: (4 * (n_row - 1) + 1) * d_stud + 2 in <= b_tf}
limit_states:
  - {name: Composite section in sagging, ratio: U_M}
  - {name: Bottom flange in hogging, ratio: U_bf}
  - {name: Top flange in hogging, ratio: U_tf}
  - {name: Studs in strength, ratio: U_Q}
  - {name: Flanges in service, ratio: U_f}
  - {name: Web in service, ratio: U_fw}
  - {name: Fatigue of a detail, ratio: U_detail}
  - {name: Fatigue of the web, ratio: U_Vf}
  - {name: Fatigue of the studs, ratio: U_Z}
conditions:
  - {id: fatigue_factored, text: "The load for fatigue must be that of Fatigue I, with its factor of 1.75, also for a finite life."}
  - {id: whole_shear, text: "In fatigue the shear must be that of the permanent loads, plus the greatest of the factored vehicle (Article 6.10.5.3)."}
  - {id: no_cantilever, text: "The girder must have no cantilever, since that has more cycles for each truck. For one, leave trucks_per_day out."}
  - {id: long_enough, at_least: L_wide, text: "The span must be at least {=L_wide} for the deck's whole tributary width to act. The case gives no span."}
  - {id: studs_to_end, topic: studs, at_least: P_p, text: "Studs must carry {=P_p} between the greatest sagging moment and the girder's end, in a span that has one (Article 6.10.10.4). The case does not give their number."}
  - {id: studs_to_pier, topic: studs, at_least: P_T, text: "Studs must carry {=P_T} between the greatest sagging moment and a pier (Article 6.10.10.4). The case does not give their number."}
  - {id: studs_in_hogging, topic: studs, text: "Studs must anchor the deck's bars (Article 6.10.10.4). The case does not give them."}
  - {id: studs_in_fatigue, topic: studs, at_least: v_range, text: "Studs must resist a range of shear flow of {=v_range} under Fatigue I (Article 6.10.10.1.2). The case does not give them."}
texts:
  confirmed: >-
    Of the composite rules, published values confirm the section properties, the plastic and yield moments, the resistances in sagging and in hogging, category C′ and the studs' resistances.
    Two independent restatements agree on compactness, ductility, noncompact sections, Service II, the other categories, the web in fatigue and the studs' spacing.
  lateral_range: The range of a flange's lateral stress is not counted in fatigue, which is unsafe.
  fatigue_one: The fatigue load is taken as that of Fatigue I. For a finite life, Fatigue II is 0.8/1.75 of it.
