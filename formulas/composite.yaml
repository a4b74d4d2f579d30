title: A steel girder that acts with a concrete deck
include: code-girder
inputs:
  b_tf: {key: compression_flange.width, meaning: Width of the top flange}
  t_tf: {key: compression_flange.thickness, meaning: Thickness of the top flange}
  f_tf: {key: compression_flange.fy, symbol: 'f_{y,tf}', meaning: Yield stress of the top flange}
  b_bf: {key: tension_flange.width, meaning: Width of the bottom flange}
  t_bf: {key: tension_flange.thickness, meaning: Thickness of the bottom flange}
  f_bf: {key: tension_flange.fy, symbol: 'f_{y,bf}', meaning: Yield stress of the bottom flange}
  b_deck: {key: deck.width, symbol: 'b_{eff}', meaning: Effective width of the deck}
  b_left: {key: deck.real_width, symbol: 'b_{1}', meaning: Reach of the deck on one side of the web}
  b_right: {key: deck.real_width, symbol: 'b_{2}', meaning: Reach of the deck on the other side of the web}
  t_deck: {key: deck.thickness, meaning: Thickness of the deck}
  h_haunch: {key: deck.haunch, meaning: Distance from the top of the web to the deck}
  h_gap: {key: deck.gap, meaning: Distance from the top flange to the deck}
  f_ck: {key: deck.fc, meaning: Cylinder strength of the concrete}
  n_0: {key: deck.modular_ratio.short_term, meaning: Modular ratio for short-term loads}
  n_L: {key: deck.modular_ratio.long_term, meaning: Modular ratio for long-term loads}
  A_r_i: {key: deck.reinforcement.area, meaning: "Area of the bars in layer #"}
  e_r_i: {key: deck.reinforcement.at, meaning: "Height of layer # above the deck's underside"}
  f_r_i: {key: deck.reinforcement.fy, meaning: "Yield stress of the bars in layer #"}
  d_stud: {key: deck.studs.diameter, meaning: Diameter of a stud}
  h_stud: {key: deck.studs.height, meaning: Height of a stud}
  f_stud: {key: deck.studs.fu, symbol: 'f_{u,stud}', meaning: Tensile strength of the studs}
  n_row: {key: deck.studs.per_row, meaning: Number of studs in a row}
  p_stud: {key: deck.studs.pitch, meaning: Pitch of the rows of studs}
  M_steel: {key: loads.moment.steel, meaning: Moment on the steel alone, default: 0 kN*m}
  M_long: {key: loads.moment.long_term, meaning: Long-term moment on the composite section, default: 0 kN*m}
  M_short: {key: loads.moment.short_term, meaning: Short-term moment on the composite section, default: 0 kN*m}
  M_max: {key: loads.traffic.max_moment, meaning: Greatest moment of the fatigue vehicle}
  M_min: {key: loads.traffic.min_moment, meaning: Least moment of the fatigue vehicle}
  V_range: {key: loads.traffic.shear_range, meaning: Range of the fatigue vehicle's shear}
formulas:
  # The deck. Heights are measured from the underside of the steel.
  - {id: b_real, equation: S715, basis: geometry, meaning: Real width of the deck, unit: length, formula: b_left + b_right}
  - {id: h_a, equation: S716, basis: geometry, meaning: Depth of the steel section, unit: length, formula: t_bf + b + t_tf}
  - {id: z_under, equation: S717, basis: geometry, meaning: Height of the deck's underside, unit: length, formula: h_a + h_gap}
  - {id: z_under, variant: haunch, equation: S718, basis: geometry, formula: t_bf + b + h_haunch}
  - {id: z_under, variant: flush, equation: S719, basis: geometry, meaning: "Height of the deck's underside, which lies on the flange", formula: h_a}
  - {id: z_deck, equation: S720, basis: geometry, meaning: Height of the deck's middle, unit: length, formula: z_under + t_deck / 2}
  - {id: h_all, equation: S721, basis: geometry, meaning: Overall depth of the composite section, unit: length, formula: z_under + t_deck}
  - {id: A_r, equation: S722, basis: geometry, meaning: Area of the longitudinal bars, unit: area, formula: sum(A_r_i)}
  - {id: A_r, variant: share, equation: S723, basis: geometry, meaning: Area of the bars within the effective width, formula: sum(A_r_i) * (b_deck / b_real)}
  - {id: z_r, equation: S724, basis: geometry, meaning: Height of the bars' centroid, unit: length, formula: z_under + sum(A_r_i * e_r_i) / sum(A_r_i)}
  - {id: z_r_top, equation: S725, basis: geometry, meaning: Height of the highest bars, unit: length, formula: z_under + max(e_r_i)}
  - {id: f_r, symbol: 'f_{y,r}', equation: S726, basis: definition, meaning: Least yield stress of the bars, unit: stress, formula: min(f_r_i)}

  # The sections
  - {id: A_tf, equation: S727, basis: geometry, meaning: Area of the top flange, unit: area, formula: b_tf * t_tf}
  - {id: A_bf, equation: S728, basis: geometry, meaning: Area of the bottom flange, unit: area, formula: b_bf * t_bf}
  - {id: z_w, equation: S729, basis: geometry, meaning: Height of the web's middle, unit: length, formula: t_bf + b / 2}
  - {id: z_tf, equation: S730, basis: geometry, meaning: Height of the top flange's middle, unit: length, formula: h_a - t_tf / 2}
  - {id: A_a, equation: S731, basis: geometry, meaning: Area of the steel section, unit: area, formula: A_bf + A_w + A_tf}
  - {id: z_a, equation: S732, basis: geometry, meaning: Height of the steel section's centroid, unit: length, formula: (A_bf * (t_bf / 2) + A_w * z_w + A_tf * z_tf) / A_a}
  - id: I_a
    equation: S733
    basis: geometry
    meaning: Second moment of the steel section
    unit: inertia
    formula: A_bf * (t_bf^2 / 12 + (z_a - t_bf / 2)^2) + A_w * (b^2 / 12 + (z_w - z_a)^2) + A_tf * (t_tf^2 / 12 + (z_tf - z_a)^2)
  - {id: A_short, equation: S734, basis: elasticity, meaning: "Area of the deck as steel, short term", unit: area, formula: b_deck * t_deck / n_0}
  - {id: z_short, equation: S735, basis: geometry, meaning: Height of the short-term section's centroid, unit: length, formula: (A_a * z_a + A_short * z_deck) / (A_a + A_short)}
  - {id: I_short, equation: S736, basis: geometry, meaning: Second moment of the short-term section, unit: inertia, formula: I_a + A_a * (z_short - z_a)^2 + A_short * (t_deck^2 / 12 + (z_deck - z_short)^2)}
  - {id: A_long, equation: S737, basis: elasticity, meaning: "Area of the deck as steel, long term", unit: area, formula: b_deck * t_deck / n_L}
  - {id: z_long, equation: S738, basis: geometry, meaning: Height of the long-term section's centroid, unit: length, formula: (A_a * z_a + A_long * z_deck) / (A_a + A_long)}
  - {id: I_long, equation: S739, basis: geometry, meaning: Second moment of the long-term section, unit: inertia, formula: I_a + A_a * (z_long - z_a)^2 + A_long * (t_deck^2 / 12 + (z_deck - z_long)^2)}
  - {id: z_cr, equation: S740, basis: geometry, meaning: Height of the cracked section's centroid, unit: length, formula: (A_a * z_a + A_r * z_r) / (A_a + A_r)}
  - {id: z_cr, variant: bare, equation: S741, basis: geometry, meaning: "Height of the cracked section's centroid, with no bars", formula: z_a}
  - {id: I_cr, equation: S742, basis: geometry, meaning: Second moment of the cracked section, unit: inertia, formula: I_a + A_a * (z_cr - z_a)^2 + A_r * (z_r - z_cr)^2}
  - {id: I_cr, variant: bare, equation: S743, basis: geometry, meaning: "Second moment of the cracked section, with no bars", formula: I_a}

  # Stresses by stage, tension positive
  - {id: M_a, equation: S744, basis: definition, meaning: Design moment on the steel alone, unit: moment, formula: n_req * M_steel}
  - {id: M_L, equation: S745, basis: definition, meaning: Long-term design moment on the composite section, unit: moment, formula: n_req * M_long}
  - {id: M_S, equation: S746, basis: definition, meaning: Short-term design moment on the composite section, unit: moment, formula: n_req * M_short}
  - {id: sigma_bottom, equation: S747, basis: elasticity, meaning: "Stress at the underside of the steel, tension positive", unit: stress, formula: M_a * z_a / I_a + M_L * z_long / I_long + M_S * z_short / I_short}
  - {id: sigma_bottom, variant: cracked, equation: S748, basis: elasticity, formula: M_a * z_a / I_a + (M_L + M_S) * z_cr / I_cr}
  - id: sigma_top
    equation: S749
    basis: elasticity
    meaning: Stress at the top of the steel, tension positive
    unit: stress
    formula: M_a * (z_a - h_a) / I_a + M_L * (z_long - h_a) / I_long + M_S * (z_short - h_a) / I_short
  - {id: sigma_top, variant: cracked, equation: S750, basis: elasticity, formula: M_a * (z_a - h_a) / I_a + (M_L + M_S) * (z_cr - h_a) / I_cr}
  - id: sigma_c
    equation: S751
    basis: elasticity
    meaning: "Compression at the top of the deck, before creep"
    unit: stress
    formula: max(M_L + M_S, M_S) * (h_all - z_short) / (n_0 * I_short)
  - {id: sigma_r, equation: S752, basis: elasticity, meaning: Tension in the highest bars, unit: stress, formula: (M_L + M_S) * (z_cr - z_r_top) / I_cr}

  # The plastic section. Each code gives the forces.
  - {id: P_s, basis: definition, meaning: Plastic force in the deck, unit: force, numerical: true}
  - {id: P_tf, basis: definition, meaning: Plastic force in the top flange, unit: force, numerical: true}
  - {id: P_w, basis: definition, meaning: Plastic force in the web, unit: force, numerical: true}
  - {id: P_bf, basis: definition, meaning: Plastic force in the bottom flange, unit: force, numerical: true}
  - {id: P_a, equation: S753, basis: plasticity, meaning: Plastic force in the steel section, unit: force, formula: P_tf + P_w + P_bf}
  - {id: z_P, equation: S754, basis: plasticity, meaning: Height at which the steel's plastic force acts, unit: length, formula: (P_bf * (t_bf / 2) + P_w * z_w + P_tf * z_tf) / P_a}
  - id: z_pl
    equation: S755
    basis: plasticity
    meaning: Height of the plastic neutral axis
    unit: length
    branches:
      - {when: P_a <= P_s, range: in the deck, formula: h_all - t_deck * (P_a / P_s)}
      - {when: P_a - P_s <= 2 * P_tf, range: in the top flange, formula: h_a - t_tf * ((P_a - P_s) / (2 * P_tf))}
      - {when: P_a - P_s <= 2 * (P_tf + P_w), range: in the web, formula: z_w - b * ((P_bf - P_tf - P_s) / (2 * P_w))}
      - {range: in the bottom flange, formula: t_bf * ((P_a + P_s) / (2 * P_bf))}
  - {id: D_p, equation: S756, basis: plasticity, meaning: Depth of the plastic neutral axis below the top of the deck, unit: length, formula: h_all - z_pl}
  - {id: D_cp, equation: S757, basis: plasticity, meaning: Depth of web above the plastic neutral axis, unit: length, formula: "min(max(t_bf + b - z_pl, 0 mm), b)"}
  - id: M_p
    equation: S758
    basis: plasticity
    meaning: Plastic moment of the composite section
    unit: moment
    branches:
      - {when: z_pl >= z_under, formula: P_a * (h_all - D_p / 2 - z_P)}
      - {when: z_pl >= t_bf + b, formula: P_s * (z_deck - z_P) + (P_a - P_s) * ((h_a + z_pl) / 2 - z_P)}
      - {when: z_pl >= t_bf, formula: P_s * (z_deck - z_P) + 2 * P_tf * (z_tf - z_P) + (P_a - P_s - 2 * P_tf) * (z_pl + D_cp / 2 - z_P)}
      - {formula: P_s * (z_deck - z_pl / 2) + P_a * (z_P - z_pl / 2)}

  # Fatigue
  - {id: M_range, symbol: '\Delta M', equation: S759, basis: definition, meaning: Range of the moment, unit: moment, formula: n_req * (M_max - M_min)}
  - id: M_closed
    symbol: '\Delta M_{uncr}'
    equation: S760
    basis: elasticity
    meaning: Part of the moment's range that finds the deck in compression
    unit: moment
    formula: min(max(n_req * (M_long + M_max), 0 N*mm), M_range)
  - {id: z_detail, symbol: 'z_{d}', equation: S761, basis: geometry, meaning: "Height of the detail, on top of the steel", unit: length, formula: h_a}
  - {id: z_detail, variant: below_top, equation: S762, basis: geometry, meaning: "Height of the detail, at the top of the web", formula: t_bf + b}
  - {id: z_detail, variant: above_bottom, equation: S763, basis: geometry, meaning: "Height of the detail, at the bottom of the web", formula: t_bf}
  - {id: z_detail, variant: bottom, equation: S764, basis: geometry, meaning: "Height of the detail, at the underside of the steel", formula: 0 mm}
  - id: sigma_range
    symbol: '\Delta\sigma'
    equation: S765
    basis: elasticity
    meaning: Stress range at the detail
    unit: stress
    formula: M_closed * abs(z_short - z_detail) / I_short + (M_range - M_closed) * abs(z_cr - z_detail) / I_cr

  # Studs
  - {id: A_stud, equation: S766, basis: geometry, meaning: Area of a stud's shank, unit: area, formula: pi * d_stud^2 / 4}
  - {id: S_deck, equation: S767, basis: geometry, meaning: First moment of the uncracked deck about the short-term centroid, unit: modulus, formula: A_short * (z_deck - z_short)}
  - {id: v_range, symbol: '\Delta v', equation: S768, basis: elasticity, meaning: Range of the shear flow between deck and steel, unit: line_load, formula: n_req * V_range * S_deck / I_short}
  - {id: tau_stud, symbol: '\Delta\tau_{stud}', equation: S769, basis: statics, meaning: Range of the shear stress in a stud, unit: stress, formula: v_range * p_stud / (n_row * A_stud)}
tests:
  - {id: deck_compressed, basis: definition, meaning: Whether the moments on the composite section compress the deck, test: M_L + M_S >= 0 N*mm, else: "No, so the deck is cracked, and only its bars count."}
  - {id: bottom_stretched, basis: definition, meaning: Whether the bottom flange is in tension, test: sigma_bottom >= 0 MPa, else: "No, so the section is checked in hogging."}
  - id: studs_reach
    basis: own
    meaning: The studs reach at least 50 mm into the deck
    test: h_stud >= z_under - h_a + 50 mm
    else: The studs reach less than 50 mm above the deck's underside, so their resistance in a solid deck does not hold.
conditions:
  - {id: bare_steel, topic: construction, text: "The steel must carry its own moments before the deck acts, with the bracing of that stage. No load for constructibility has a moment as great."}
  - {id: relieved_by_traffic, when: z_short > h_a - t_tf and M_S > 0 N*mm and M_a > 0 N*mm, text: "The top flange must also hold without the short-term moment. That relieves it here, since the centroid lies above the web."}
  - {id: other_rows, text: "Each panel must also be checked for its other limit states, in further rows or elsewhere: strength with the web's breathing, service, fatigue, and the bare steel under its whole moment. A row is checked for its own alone."}
  - {id: held_before, topic: construction, text: "Something other than the deck must hold the top flange along its length while the concrete is wet. If nothing does, give its unbraced_length."}
  - {id: rib_ends, topic: fatigue, text: "The ends of the longitudinal stiffeners are fatigue details, and must be among those that the case lists."}
not_covered:
  - {id: deck, text: "The deck's own design: its bending and shear, its transverse bars, its cracks, and the fatigue of its bars."}
  - {id: deck, text: "Bolted splices, and bridges that are curved, skew or propped."}
  - {id: no_strength, text: "The strength limit state, since the case has no load for it."}
  - {id: no_service, text: "The service limit state, since the case has no load for it."}
  - {id: no_fatigue, text: "Fatigue, since the case has no load for it."}
texts:
  composite_figure: The composite section, to scale, with thin plates drawn thicker. Heights are measured from the underside of the steel.
  stages_figure: The steel's stresses by stage, and their sum, in {1}. Tension is positive and to the right.
  detail_table: "The fatigue details:"
  worst_detail: "The detail that governs: {1}."
  ribs_left_out: The longitudinal stiffeners do not count in the composite section's bending, which is on the safe side.
  bars_left_out: The bars count only where the deck is cracked, and the haunch's concrete nowhere.
