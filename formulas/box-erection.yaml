title: Erection of a box girder
source: Maquoi and Massonnet (1971)

find: "The reactions and forces in each stage by a beam stiffness analysis, and the safety of every panel: each flange under its greatest moment and shear together, and the webs likewise."
caveats:
  - Each flange is taken as one panel over its whole width, under the stress beside the webs.

references:
  - "Ostapenko, A., Chern, C. and Parsanejad, S. (1971). Strength formulas for design of steel plate girders. Fritz Engineering Laboratory Report 328.12C, Lehigh University, revised November 1971."
include: [common]
inputs:
  E: {key: steel.E, meaning: Modulus of elasticity, default: 2.1e6 kgf/cm2}
  alpha_T: {key: steel.expansion, meaning: Coefficient of thermal expansion, default: 1.2e-5 /K}
  rho: {key: steel.unit_weight, meaning: Weight of the steel, default: 77 kN/m3}
  n_req: {key: required_safety, meaning: Required factor of safety, default: "1.25"}
  n_over: {key: required_safety_overturning, symbol: 'n_{req,over}', meaning: Required safety against overturning}
  L_e_given: {key: panel.effective_length, symbol: 'L_{e,max}', meaning: Greatest effective length for shear lag}
  kappa: {key: options.kappa, meaning: Limit of proportionality over yield, default: "0.8"}
  h: {key: sections.name.depth, meaning: Depth between the flanges' mid-planes}
  a: {key: sections.name.panel_length, meaning: Distance between cross frames}
  n_web: {key: sections.name.webs.count, meaning: Number of webs}
  t_w: {key: sections.name.webs.thickness, meaning: Thickness of a web}
  sigma_yw: {key: sections.name.webs.fy, meaning: Yield stress of the webs}
  t_top: {key: sections.name.top.thickness, meaning: Thickness of the top flange}
  t_bottom: {key: sections.name.bottom.thickness, meaning: Thickness of the bottom flange}

formulas:
  # The section
  - {id: A_top, unit: area, numerical: true}
  - {id: S_top, unit: modulus, numerical: true}
  - {id: J_top, unit: inertia, numerical: true}
  - {id: A_bottom, unit: area, numerical: true}
  - {id: S_bottom, unit: modulus, numerical: true}
  - {id: J_bottom, unit: inertia, numerical: true}
  - {id: A_w, equation: S50, meaning: Area of the webs, unit: area, formula: n_web * t_w * h}
  - {id: A, equation: S51, meaning: Area of the section, unit: area, formula: A_top + A_bottom + A_w}
  - {id: z_bottom, equation: S52, meaning: Height of the centroid above the bottom flange's mid-plane, unit: length, formula: (A_top * h - S_top + S_bottom + A_w * (h / 2)) / A}
  - {id: z_top, equation: S53, meaning: Its depth below the top flange's mid-plane, unit: length, formula: h - z_bottom}
  - id: I
    equation: S54
    meaning: Second moment of the section
    unit: inertia
    formula: A_top * z_top^2 - 2 * S_top * z_top + J_top + A_bottom * z_bottom^2 - 2 * S_bottom * z_bottom + J_bottom + A_w * (h^2 / 12 + (h / 2 - z_bottom)^2)
  - {id: g, equation: S55, meaning: Weight of the section's steel, unit: line_load, formula: rho * A}

  # The webs
  - id: k_w
    equation: 2a
    source: &selberg Selberg (1974)
    meaning: Shear buckling coefficient of a simply supported web
    branches:
      - {when: a >= h, formula: 5.34 + 4 * (h / a)^2}
      - {formula: 4 + 5.34 * (h / a)^2}
  - {id: tau_cE, equation: 2a, source: *selberg, meaning: Ideal shear buckling stress of the web, unit: stress, formula: k_w * (pi^2 * E / (12 * (1 - nu^2))) * (t_w / h)^2}
  - {id: tau_yw, equation: S56, meaning: Shear yield stress of the web, unit: stress, formula: sigma_yw / sqrt(3)}
  - id: tau_cr_w
    equation: "10"
    source: *selberg
    meaning: Shear buckling stress of the web
    unit: stress
    branches:
      - {when: tau_cE <= kappa * tau_yw, range: elastic, formula: tau_cE}
      - {range: inelastic, formula: tau_yw - (1 / kappa - 1) * ((kappa * tau_yw)^2 / tau_cE)}
  - {id: sigma_cr_w, equation: "11", source: Rockey (1971), meaning: Buckling stress of the web in pure bending, unit: stress, formula: 23.9 * (pi^2 * E / (12 * (1 - nu^2))) * (t_w / h)^2}

  # One panel
  - {id: M, equation: S57, meaning: "Moment in the panel, sagging positive", unit: moment, numerical: true}
  - {id: V, equation: S111, meaning: Greatest shear in the panel, unit: force, numerical: true}
  - {id: sigma, equation: S58, meaning: "Stress in the top flange, compression positive", unit: stress, formula: M * z_top_eff / I_eff}
  - {id: sigma, variant: bottom, equation: S112, meaning: "Stress in the bottom flange, compression positive", formula: -M * z_bottom_eff / I_eff}
  - {id: tau, equation: S59, meaning: Shear stress in the flange beside a web, unit: stress, formula: V * (A_top * z_top - S_top) / (2 * (n_web - 1) * I * t_top)}
  - {id: tau, variant: bottom, equation: S113, formula: V * (A_bottom * z_bottom - S_bottom) / (2 * (n_web - 1) * I * t_bottom)}
  - {id: tau_w, equation: S60, meaning: Mean shear stress in the webs, unit: stress, formula: V / A_w}
  - {id: safety_shear, symbol: 'n_{\tau}', equation: S61, meaning: Safety against shear buckling of the webs, formula: tau_cr_w / tau_w}
  - {id: U_shear, equation: S62, meaning: Utilisation of the webs, formula: n_req / safety_shear}

  # The webs in bending with shear
  - {id: sigma_w, equation: S114, meaning: Stress at the web's compressed edge, unit: stress, formula: M * z_top_eff / I_eff}
  - {id: sigma_w, variant: hogging, equation: S115, formula: -M * z_bottom_eff / I_eff}
  - {id: psi_w, equation: S116, meaning: Stress at the other edge over that, formula: -z_bottom_eff / z_top_eff}
  - {id: psi_w, variant: hogging, equation: S117, formula: -z_top_eff / z_bottom_eff}
  - id: k_b
    equation: Table 4.1
    source: &en EN 1993-1-5:2006
    meaning: Buckling coefficient of the web in bending
    branches:
      - {when: psi_w > -1, formula: 7.81 - 6.29 * psi_w + 9.78 * psi_w^2}
      - {formula: "5.98 * (1 - max(psi_w, -3))^2"}
  - {id: sigma_cE, equation: S118, meaning: Ideal buckling stress of the web in bending, unit: stress, formula: k_b * (pi^2 * E / (12 * (1 - nu^2))) * (t_w / h)^2}
  - id: sigma_cr_b
    equation: "10"
    source: *selberg
    meaning: Buckling stress of the web in bending
    unit: stress
    branches:
      - {when: sigma_cE <= kappa * sigma_yw, range: elastic, formula: sigma_cE}
      - {range: inelastic, formula: sigma_yw - (1 / kappa - 1) * ((kappa * sigma_yw)^2 / sigma_cE), assumed: "The curve is given for shear, and is used here for direct stress too."}
  - {id: p_w, equation: "23", source: &ostapenko "Ostapenko, Chern and Parsanejad (1971)", meaning: Term for the mean compression, formula: "(1 + max(psi_w, -1)) / 2 * (sigma_w / sigma_cr_b)"}
  - {id: q_w, equation: "23", source: *ostapenko, meaning: Term for bending and shear, formula: "(1 - max(psi_w, -1)) / 2 * (sigma_w / sigma_cr_b)^2 + (tau_w / tau_cr_w)^2"}
  - id: safety_bending
    symbol: 'n_{\sigma\tau}'
    equation: "23"
    source: *ostapenko
    meaning: Safety against buckling of the webs in bending with shear
    formula: 2 / (p_w + sqrt(p_w^2 + 4 * q_w))
    note: This is the factor on both stresses that satisfies the interaction equation.
  - {id: safety_web_yield, symbol: 'n_{y,w}', equation: S119, meaning: Safety against yield at the web's worse edge, formula: "sigma_yw / sqrt((sigma_w * max(-psi_w, 1))^2 + 3 * tau_w^2)"}
  - {id: U_web, equation: S120, meaning: Utilisation of the webs in bending with shear, formula: "n_req / min(safety_bending, safety_web_yield)"}

  # One stage
  - {id: U_top, equation: S121, meaning: Greatest utilisation of the top flange, numerical: true}
  - {id: U_bottom, equation: S122, meaning: Greatest utilisation of the bottom flange, numerical: true}
  - {id: U_webs_shear, symbol: 'U_{\tau}', equation: S123, meaning: Greatest utilisation of the webs in shear, numerical: true}
  - {id: U_webs_bending, symbol: 'U_{\sigma\tau}', equation: S124, meaning: Greatest utilisation of the webs in bending with shear, numerical: true}
  - {id: safety_web_bending, symbol: 'n_{web,\sigma\tau}', equation: S125, meaning: Least safety of a web against buckling in bending with shear, numerical: true}
  - {id: R_i, equation: S126, meaning: "Reaction at support #", unit: force, numerical: true}
  - {id: M_min, equation: S127, meaning: Greatest hogging moment, unit: moment, numerical: true}
  - {id: M_max, equation: S128, meaning: Greatest sagging moment, unit: moment, numerical: true}
  - {id: V_max, equation: S129, meaning: Greatest shear, unit: force, numerical: true}
  - {id: safety_overturning, symbol: 'n_{over}', equation: S63, meaning: Restoring over overturning moment about an outer support, numerical: true}
  - {id: safety_flange, symbol: 'n_{flange}', equation: S64, meaning: Least safety of a flange against buckling, numerical: true}
  - {id: safety_strut, symbol: 'n_{strut}', equation: S130, meaning: Least safety of a flange as a strut, numerical: true}
  - {id: safety_web, symbol: 'n_{web}', equation: S131, meaning: Least safety of a web against shear buckling, numerical: true}
  - {id: safety_buckling, symbol: 'n_{cr}', equation: S65, meaning: Least safety against buckling, formula: "min(safety_flange, safety_web, safety_web_bending)", optional: true}
  - {id: x_critical, symbol: 'x_{cr}', equation: S132, meaning: Where that least safety falls, unit: span, numerical: true}
  - {id: x_governing, symbol: 'x_{U}', equation: S133, meaning: Where the greatest utilisation falls, unit: span, numerical: true}
  - {id: utilisation, symbol: U, equation: S134, meaning: Greatest utilisation of any panel, numerical: true}

  # Shear lag
  - {id: b_0, equation: S66, meaning: Half the flange's width between webs, unit: length, numerical: true}
  - {id: L_e, equation: S67, meaning: Effective length of the girder, unit: span, numerical: true}
  - {id: beta_top, equation: S135, meaning: Effective share of the top flange, numerical: true}
  - {id: beta_bottom, equation: S136, meaning: Effective share of the bottom flange, numerical: true}
  - id: z_bottom_eff
    equation: S137
    meaning: Height of the effective centroid above the bottom flange's mid-plane
    unit: length
    formula: (beta_top * (A_top * h - S_top) + beta_bottom * S_bottom + A_w * (h / 2)) / (beta_top * A_top + beta_bottom * A_bottom + A_w)
  - {id: z_top_eff, equation: S138, meaning: Its depth below the top flange's mid-plane, unit: length, formula: h - z_bottom_eff}
  - id: I_eff
    equation: S139
    meaning: Second moment of the effective section
    unit: inertia
    formula: beta_top * (A_top * z_top_eff^2 - 2 * S_top * z_top_eff + J_top) + beta_bottom * (A_bottom * z_bottom_eff^2 - 2 * S_bottom * z_bottom_eff + J_bottom) + A_w * (h^2 / 12 + (h / 2 - z_bottom_eff)^2)

tests:
  - {id: overturning, meaning: Safety against overturning, test: safety_overturning >= n_over}
  - id: shear_lag
    equation: Clause 3.1
    source: *en
    meaning: Whether the flanges are narrow enough for shear lag to be left out
    test: b_0 < L_e / 50
limit_states:
  - {name: Top flange, ratio: U_top}
  - {name: Bottom flange, ratio: U_bottom}
  - {name: Webs in shear, ratio: U_webs_shear}
  - {name: Webs in bending with shear, ratio: U_webs_bending}
conditions:
  - {id: one_piece, topic: closure, text: "Two stretches become one without closes, so they must be joined with no kink and no gap, as if built in one piece."}
not_covered:
  - Torsion, distortion, wind and shear deformation.
  - Diaphragms, cross frames, splices, and the webs over the bearings.
  - A temperature that is not linear over the depth.
  - Welds.
texts:
  flanges_by_code: The flanges are checked by EN 1993-1-5:2006, with {n_req=} as the factor on all loads. A flange's safety is its design resistance over its load. The webs are checked by linear theory.
  stage_caption: "Stage {1}, {2}:"
  stage_figure: "The governing stage: elevation, moment with sagging positive, and the least safety of each panel, cut off at 5."
  governing_panel: The {1} of section {2}, between {3} and {4}.
  from_analysis: From the beam analysis.
  from_analysis_at: From the beam analysis, at {1}.
  margin_table: The governing panel again, as each cause is added. The uniform weight is the girder's mean; other loads and support levels act throughout. The required safety is {n_req=}.
  sections_alike: Each section and flange goes through the steps that are shown in full for the governing panel.
  bare_weight: A segment without a weight has that of its section's plates and stiffeners alone, with no cross frames, splices or paint.
  flange_moments: "Each flange with its stiffeners, about the plate's mid-plane:"
  between_zeros: The length over which the moment keeps its sign, since Figure 3.1 does not fit this girder.
  simple_span: The simple span.
  end_span: 0.85 of the end span, by Figure 3.1.
  inner_span: 0.70 of the inner span, by Figure 3.1.
  twice_cantilever: Twice the cantilever, by Figure 3.1.
  beside_support: A quarter of the two spans beside the support, by Figure 3.1.
  given_length: The case's effective_length, which is less than that of Figure 3.1.
  wider_flange: Of the wider flange.
  effective_section: "The section with both effective flanges:"
  one_flange: "The {1}:"
  least_of_panels: "The least of {1} panels: {2} at {3}."
  over_all_criteria: Over every criterion of every flange and web.
  lifts_off: Uplift of {1} at the support at {2}. The girder would lift off, so these forces hold only if it is held_down there.
  anchorage: "Uplift of {1} at the support at {2}: its anchorage must carry this, and what the factors on the loads add."
