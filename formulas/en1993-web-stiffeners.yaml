title: The stiffeners of a web by EN 1993-1-5
source: EN 1993-1-5:2006
references:
  - "EN 1993-1-5:2006 with AC:2009. Eurocode 3: Design of steel structures, Part 1-5: Plated structural elements. CEN, Brussels."
  - "EN 1993-1-1:2005. Eurocode 3: Design of steel structures, Part 1-1: General rules and rules for buildings. CEN, Brussels."
include: [code-girder, en1993-shared]
formulas:
  - {id: V_Ed, equation: S264, meaning: Design shear, unit: force, formula: n_req * V}

  # Transverse stiffeners
  - id: I_st_min
    symbol: 'I_{st,min}'
    equation: "9.6"
    meaning: Least second moment of a rigid intermediate stiffener
    unit: inertia
    branches:
      - {when: alpha < sqrt(2), formula: 1.5 * b^3 * t^3 / a^2}
      - {formula: 0.75 * b * t^3}
  - {id: A_strip, variant: transverse, equation: Figure 9.1, meaning: Area of web that acts with the stiffener, unit: area, formula: "min(30 * epsilon * t + t_st, a) * t"}
  - {id: I_st, variant: pair, equation: S265, meaning: Second moment of the pair, unit: inertia, formula: t_st * (((2 * b_st + t)^3 - t^3) / 12) + A_strip * t^2 / 12}
  - id: I_st
    variant: single
    equation: S266
    meaning: Second moment of the stiffener with that web
    unit: inertia
    formula: t_st * b_st^3 / 12 + A_strip * t^2 / 12 + A_strip * b_st * t_st / (A_strip + b_st * t_st) * ((b_st + t) / 2)^2
  - {id: I_T_st, symbol: 'I_{T,st}', equation: S267, meaning: Torsion constant of one flat, unit: inertia, formula: b_st * t_st^3 / 3}
  - {id: I_p_st, symbol: 'I_{p,st}', equation: S268, meaning: Its polar moment about the weld, unit: inertia, formula: t_st * b_st^3 / 3 + b_st * t_st^3 / 12}
  - id: N_st
    equation: Clause 9.3.3(3)
    meaning: Force that the tension field puts into a stiffener
    unit: force
    formula: max(V_Ed - sigma_yw * b * t / (lambda_w^2 * sqrt(3) * gamma_M1), 0 N)
  - {id: A_st, equation: Figure 9.1, meaning: Area of the stiffener with that web, unit: area, formula: A_strip + b_st * t_st}
  - {id: A_st, variant: pair, equation: Figure 9.1, formula: A_strip + 2 * b_st * t_st}
  - {id: f_st, equation: S269, meaning: Lesser yield stress of stiffener and web, unit: stress, formula: "min(F_yst, sigma_yw)"}
  - {id: lambda_st, symbol: '\bar\lambda_{st}', equation: Clause 9.4(2), meaning: "Slenderness as a strut, held by both flanges", formula: 0.75 * b / pi * sqrt(A_st * f_st / (E * I_st))}
  - {id: Phi_st, equation: "6.49", source: &general EN 1993-1-1:2005, meaning: Auxiliary value of curve c, formula: 0.5 * (1 + 0.49 * (lambda_st - 0.2) + lambda_st^2)}
  - {id: chi_st, equation: "6.49", source: *general, meaning: Reduction as a strut, formula: "min(1 / (Phi_st + sqrt(Phi_st^2 - lambda_st^2)), 1)"}
  - {id: N_b_Rd, equation: "6.47", source: *general, meaning: Resistance as a strut, unit: force, formula: chi_st * A_st * f_st / gamma_M1}
  - {id: e_st, equation: S270, meaning: Distance of the strut's centroid from the web's middle, unit: length, formula: b_st * t_st * ((b_st + t) / 2) / A_st}
  - {id: M_st_Rd, equation: S271, meaning: Moment that yields its tip, unit: moment, formula: I_st / (b_st + t / 2 - e_st) * (f_st / gamma_M1)}
  - id: eta_st
    equation: "6.61, Table B.1"
    source: *general
    meaning: Utilisation of the stiffener, which is on one side and so is bent too
    formula: N_st / N_b_Rd + (1 + 0.6 * min(lambda_st, 1) * min(N_st / N_b_Rd, 1)) * (N_st * e_st / M_st_Rd)
  - {id: eta_st, variant: pair, equation: "6.46", source: *general, meaning: Utilisation of the stiffener, formula: N_st / N_b_Rd}

  # Longitudinal stiffeners that a research method takes as rigid
  - {id: k_tau_needed, symbol: 'k_{\tau,min}', equation: S272, meaning: Coefficient at which the whole panel buckles with that subpanel, formula: k_tau_sub * (b / b_sub)^2}
  - {id: I_sl_min, equation: Annex A.3, meaning: Least sum of the stiffeners' second moments that gives it, unit: inertia, numerical: true}
tests:
  - id: stiffener_rigid
    equation: "9.6"
    meaning: The transverse stiffener is rigid
    test: I_st >= I_st_min
    else: The transverse stiffeners are too flexible to hold the panel's edges.
  - id: stiffener_no_twist
    equation: "9.3"
    meaning: The transverse stiffener does not buckle by twisting
    test: I_T_st / I_p_st >= 5.3 * F_yst / E
    else: The transverse stiffeners are so slender that they may twist.
  - id: stiffener_strong
    equation: Clause 9.3.3(3)
    meaning: The transverse stiffener carries the tension field
    test: eta_st <= 1
    else: The transverse stiffeners cannot carry the force that the tension field puts into them.
  - id: stiffeners_straight
    equation: Annex A.3
    meaning: The longitudinal stiffeners stay straight
    test: k_tau >= k_tau_needed
    else: The longitudinal stiffeners are too flexible to stay straight, as the method needs.
conditions:
  - id: stiffeners_rigid
    topic: transverse_stiffeners
    at_least: I_st_min
    text: Each transverse stiffener, with the web that acts with it, must have a second moment of at least {=I_st_min}, and must not twist (EN 1993-1-5, 9.3.3 and 9.2.1).
  - id: stiffeners_strong
    topic: transverse_stiffeners
    when: N_st > 0 N
    at_least: N_st
    text: Each transverse stiffener must carry {=N_st} as a strut (EN 1993-1-5, 9.3.3 and 9.4).
  - id: longitudinal_rigid
    topic: longitudinal_stiffeners
    text: The longitudinal stiffeners, with the web that acts with them, must have second moments that add up to at least {=I_sl_min}, and must not twist.
texts:
  widest_subpanel: The greatest distance between neighbouring stiffeners or flanges.
