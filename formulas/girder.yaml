title: A plate girder panel, its loads and its section
include: common
inputs:
  a: {key: panel.length, meaning: Length of the panel}
  b: {key: web.depth, meaning: Clear depth of the web}
  t: {key: web.thickness, meaning: Thickness of the web}
  sigma_yw: {key: web.fy, meaning: Yield stress of the web}
  b_c: {key: compression_flange.width, meaning: Width of the compression flange}
  d_c: {key: compression_flange.thickness, meaning: Thickness of the compression flange}
  sigma_yc: {key: compression_flange.fy, meaning: Yield stress of the compression flange}
  L: {key: compression_flange.unbraced_length, meaning: Unbraced length of the compression flange}
  b_t: {key: tension_flange.width, meaning: Width of the tension flange}
  d_t: {key: tension_flange.thickness, meaning: Thickness of the tension flange}
  sigma_yt: {key: tension_flange.fy, meaning: Yield stress of the tension flange}
  L_t: {key: tension_flange.unbraced_length, meaning: Unbraced length of the tension flange}
  V_load: {key: loads.shear, meaning: Shear at mid-panel}
  M_load: {key: loads.moment, meaning: Moment at mid-panel}
  mu_load: {key: loads.shear_span_ratio, meaning: "Shear span ratio, M/(bV)"}
  z_i: {key: web.stiffeners.at, meaning: "Distance of stiffener # from the case's compression flange"}
  n_s: {key: web.stiffeners.count, meaning: Number of equally spaced longitudinal stiffeners}

formulas:
  - {id: h_i, equation: S21, meaning: "Depth of subpanel #, counted from the flange in compression", unit: length, numerical: true}
  - {id: V, equation: S1, meaning: Size of the shear, unit: force, formula: abs(V_load)}
  - {id: V, variant: from_ratio, equation: S68, meaning: Shear that goes with the moment, formula: M / (mu * b)}
  - {id: M, equation: S2, meaning: Size of the moment, unit: moment, formula: abs(M_load)}
  - {id: M, variant: from_ratio, equation: S69, meaning: Moment that goes with the shear, formula: mu * b * V}
  - {id: mu, equation: S3, meaning: Shear span ratio, formula: abs(mu_load)}
  - {id: alpha, equation: S4, meaning: Aspect ratio of the panel, formula: a / b}
  - {id: beta, equation: S5, meaning: Slenderness of the web, formula: b / t}
  - {id: A_w, equation: S6, meaning: Area of the web, unit: area, formula: b * t}
  - {id: A_fc, equation: S7, meaning: Area of the compression flange, unit: area, formula: b_c * d_c}
  - {id: A_ft, equation: S8, meaning: Area of the tension flange, unit: area, formula: b_t * d_t}
  - id: y_c
    equation: S9
    meaning: Distance from the centroid to the web's compression edge
    unit: length
    formula: (A_w * (b / 2) + A_ft * (b + d_t / 2) - A_fc * (d_c / 2)) / (A_fc + A_w + A_ft)
  - {id: y_t, equation: S10, meaning: Distance from the centroid to the web's tension edge, unit: length, formula: b - y_c}
  - id: I_w
    equation: S11
    meaning: Second moment of the web about the section's centroid
    unit: inertia
    formula: A_w * (b^2 / 12 + (b / 2 - y_c)^2)
  - id: I
    equation: S12
    meaning: Second moment of the section
    unit: inertia
    formula: I_w + A_fc * (d_c^2 / 12 + (y_c + d_c / 2)^2) + A_ft * (d_t^2 / 12 + (y_t + d_t / 2)^2)
  - {id: L_max, equation: S70, meaning: Greatest unbraced length of the flange in compression, unit: length, numerical: true}
  - {id: M_end, equation: S71, meaning: "Moment at the panel's end, times the required safety", unit: moment, formula: n_req * (M + V * a / 2)}
  - {id: M_end, variant: shear, equation: S72, formula: n_req * V * a / 2}

conditions:
  - {id: compression_flange_braced, topic: lateral_buckling, at_most: L, text: "The compression flange must be held sideways at most {=L} apart."}
  - {id: tension_flange_braced, topic: lateral_buckling, at_most: L, text: "The case's tension flange comes into compression, and must be held sideways at most {=L} apart."}
  - {id: interior_panel, topic: end_post, text: "The panel must have a neighbour on each side to anchor its tension field. The case does not say, by end_panel, whether it is at the girder's end."}
  - {id: end_moment, topic: bending, at_least: M_end, text: "The girder must carry in bending the {=M_end} that acts at the panel's end."}
  - {id: force_on_compression_flange, text: "The transverse force must bear on the compression flange. The case does not name the flange under patch."}
