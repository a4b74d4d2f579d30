title: A girder in the notation of the codes
include: girder
inputs:
  b: {key: web.depth, symbol: 'h_{w}', meaning: Clear depth of the web}
  t: {key: web.thickness, symbol: 't_{w}', meaning: Thickness of the web}
  sigma_yw: {key: web.fy, symbol: 'f_{yw}', meaning: Yield stress of the web}
  d_c: {key: compression_flange.thickness, symbol: 't_{c}', meaning: Thickness of the compression flange}
  sigma_yc: {key: compression_flange.fy, symbol: 'f_{yc}', meaning: Yield stress of the compression flange}
  d_t: {key: tension_flange.thickness, symbol: 't_{t}', meaning: Thickness of the tension flange}
  sigma_yt: {key: tension_flange.fy, symbol: 'f_{yt}', meaning: Yield stress of the tension flange}
  n_req: {key: required_safety, meaning: Factor on the loads, default: "1"}
  V_load: {key: loads.shear, meaning: Greatest shear in the panel}
  M_load: {key: loads.moment, meaning: Greatest moment in the panel}
  P: {key: loads.patch.force, meaning: Transverse force}
  s_s: {key: loads.patch.length, meaning: Length of the stiff bearing}
  c_end: {key: loads.patch.end_distance, meaning: Distance from the girder's end to the bearing}
  b_st: {key: panel.stiffener.width, meaning: Width of a transverse stiffener}
  t_st: {key: panel.stiffener.thickness, meaning: Thickness of a transverse stiffener}
  F_yst: {key: panel.stiffener.fy, meaning: Yield stress of a transverse stiffener}
  b_bs: {key: panel.bearing_stiffener.width, meaning: Width of one flat of the bearing stiffener}
  t_bs: {key: panel.bearing_stiffener.thickness, meaning: Thickness of the bearing stiffener}
  f_ybs: {key: panel.bearing_stiffener.fy, symbol: 'f_{y,bs}', meaning: Yield stress of the bearing stiffener}
  c_bs: {key: panel.bearing_stiffener.clip, meaning: Width cut away at the flange, default: 40 mm}
  e_bs: {key: panel.bearing_stiffener.overhang, meaning: Length of web beyond the bearing stiffener, default: 0 mm}
  # These stand for whichever flange a clause asks for.
  b_f: {key: compression_flange.width, meaning: Width of a flange}
  t_f: {key: compression_flange.thickness, meaning: Thickness of a flange}
  f_yf: {key: compression_flange.fy, meaning: Yield stress of a flange}
formulas:
  - {id: I_bs, equation: S432, meaning: Second moment of the bearing stiffener's flats about the web's middle, unit: inertia, formula: t_bs * (((2 * b_bs + t)^3 - t^3) / 12)}
  - id: A_pn
    equation: S433
    meaning: "Area of the flats that bears, within the narrower flange and outside the clips"
    unit: area
    formula: 2 * t_bs * max(min(b_bs, (min(b_c, b_t) - t) / 2) - c_bs, 1 mm)
conditions:
  - {id: force_away_from_end, text: "The transverse force must act more than the girder's depth from an unstiffened end. The case gives no end_distance."}
not_covered:
  - {id: no_moment, text: "Bending and lateral-torsional buckling, since the case gives no moment."}
  - {id: no_shear, text: "Shear, since the case gives none."}
