title: What all checks share
inputs:
  nu: {key: steel.nu, meaning: Poisson's ratio, default: "0.3"}
  n_req: {key: required_safety, meaning: Required factor of safety, default: "1"}
formulas:
  - {id: utilisation, variant: none, symbol: U, equation: S73, meaning: Utilisation with no load, formula: "0"}
tests:
  - id: adequate
    meaning: The utilisation is at most 1
    test: utilisation <= 1
conditions:
  - {id: beyond_tests, topic: tested_range, text: "The case lies beyond the method's tests, so the result must be confirmed in another way, such as by a code."}
topics:
  bending: The girder in bending
  bracing_at_force: The lateral restraint of the flange under the transverse force
  closure: The forces locked in where two stretches are joined
  collapse: The strength of the imperfect plate
  end_post: The anchorage of the web at the girder's end
  fatigue: Fatigue
  holding_down: The anchorage of supports against uplift
  lateral_buckling: Lateral-torsional buckling
  longitudinal_stiffeners: The rigidity of the longitudinal stiffeners
  patch_load: The web under the transverse force
  shear: The web in shear
  shear_lag: Shear lag
  stiffener_buckling: Local and torsional buckling of the longitudinal stiffeners
  tested_range: The method's fitness beyond its tests
  transverse_stiffeners: The transverse stiffeners
  web_sidesway: Sidesway buckling of the web
  yield: Yielding of the plate
