title: Erection of a box girder
source: Maquoi and Massonnet (1971)
include: [common]
inputs:
  E: {key: steel.E, meaning: Modulus of elasticity, default: 2.1e6 kgf/cm2}
  alpha_T: {key: steel.expansion, meaning: Coefficient of thermal expansion, default: 1.2e-5 /K}
  rho: {key: steel.unit_weight, meaning: Weight of the steel, default: 77 kN/m3}
  n_req: {key: required_safety, meaning: Required factor of safety, default: "1.25"}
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
  - {id: V, equation: S57, meaning: Greatest shear in the panel, unit: force, numerical: true}
  - {id: sigma, equation: S58, meaning: "Stress in the top flange, compression positive", unit: stress, formula: M * z_top / I}
  - {id: sigma, variant: bottom, equation: S58, meaning: "Stress in the bottom flange, compression positive", formula: -M * z_bottom / I}
  - {id: tau, equation: S59, meaning: Shear stress in the flange beside a web, unit: stress, formula: V * (A_top * z_top - S_top) / (2 * (n_web - 1) * I * t_top)}
  - {id: tau, variant: bottom, equation: S59, formula: V * (A_bottom * z_bottom - S_bottom) / (2 * (n_web - 1) * I * t_bottom)}
  - {id: tau_w, equation: S60, meaning: Mean shear stress in the webs, unit: stress, formula: V / A_w}
  - {id: safety_shear, symbol: 'n_{\tau}', equation: S61, meaning: Safety against shear buckling of the webs, formula: tau_cr_w / tau_w}
  - {id: U_shear, equation: S62, meaning: Utilisation of the webs, formula: n_req / safety_shear}

  # One stage
  - {id: R_i, equation: S57, meaning: "Reaction at support #", unit: force, numerical: true}
  - {id: M_min, equation: S57, meaning: Greatest hogging moment, unit: moment, numerical: true}
  - {id: M_max, equation: S57, meaning: Greatest sagging moment, unit: moment, numerical: true}
  - {id: V_max, equation: S57, meaning: Greatest shear, unit: force, numerical: true}
  - {id: safety_overturning, symbol: 'n_{over}', equation: S63, meaning: Restoring over overturning moment about an outer support, numerical: true}
  - {id: safety_flange, symbol: 'n_{flange}', equation: S64, meaning: Least safety of a flange against buckling, numerical: true}
  - {id: safety_strut, symbol: 'n_{strut}', equation: S64, meaning: Least safety of a flange as a strut, numerical: true}
  - {id: safety_web, symbol: 'n_{web}', equation: S64, meaning: Least safety of a web against shear buckling, numerical: true}
  - {id: safety_buckling, symbol: 'n_{cr}', equation: S65, meaning: Least safety against buckling, formula: "min(safety_flange, safety_web)", optional: true}
  - {id: x_critical, symbol: 'x_{cr}', equation: S64, meaning: Where that least safety falls, unit: span, numerical: true}
  - {id: x_governing, symbol: 'x_{U}', equation: S64, meaning: Where the greatest utilisation falls, unit: span, numerical: true}
  - {id: utilisation, symbol: U, equation: S64, meaning: Greatest utilisation of any panel, numerical: true}

  # Shear lag
  - {id: b_0, equation: S66, meaning: Half the flange's width between webs, unit: length, numerical: true}
  - {id: L_e, equation: S67, meaning: Effective length of the girder, unit: span, numerical: true}

tests:
  - {id: overturning, meaning: The girder does not overturn, test: safety_overturning >= 1}
  - id: shear_lag
    equation: Clause 3.1
    source: EN 1993-1-5:2006
    meaning: The flange is narrow enough for shear lag to be left out
    test: b_0 < L_e / 50
