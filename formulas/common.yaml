title: What all checks share
inputs:
  nu: {key: steel.nu, meaning: Poisson's ratio, default: "0.3"}
  n_req: {key: required_safety, meaning: Required factor of safety, default: "1"}
formulas:
  - {id: utilisation, variant: none, symbol: U, equation: S73, basis: definition, meaning: Utilisation with no load, formula: "0"}
tests:
  - id: adequate
    basis: definition
    meaning: The utilisation is at most 1
    test: utilisation <= 1
conditions:
  - {id: beyond_tests, topic: tested_range, text: "The case lies beyond the method's tests, so the result must be confirmed in another way, such as by a code."}
topics:
  bending: The girder in bending
  bearing_stiffeners: The bearing stiffeners
  breathing: Web breathing
  member_buckling: Buckling of the member under its axial force
  bracing_at_force: The lateral restraint of the flange under the transverse force
  closure: The forces locked in where two stretches are joined
  collapse: The strength of the imperfect plate
  construction: The steel before the deck acts
  cross_frames: The cross frames that hold the compressed plates
  distortion: Distortion of the box and the cross frames that resist it
  end_post: The anchorage of the web at the girder's end
  fatigue: Fatigue
  holding_down: The anchorage of supports against uplift
  lateral_buckling: Lateral-torsional buckling
  longitudinal_stiffeners: The rigidity of the longitudinal stiffeners
  overhang_edge: The free edges of the top flange
  patch_load: The web under the transverse force
  service: The service limit state
  shear: The web in shear
  shear_lag: Shear lag
  splices: The splices of the flanges' stiffeners
  stiffener_buckling: Local and torsional buckling of the longitudinal stiffeners
  strength: The strength of the finished girder
  studs: The studs
  tested_range: The method's fitness beyond its tests
  transverse_stiffeners: The transverse stiffeners
  web_sidesway: Sidesway buckling of the web
  yield: Yielding of the plate
texts:
  # What the record says of any check. {1} and {2} are filled in, so {{1}} mentions the value whose id is put in.
  default: "{{1}=}, because the case gives no {2}."
  default_list: "{{1}} is {2}, because the case gives no {3}."
  office_file: "Factors and combinations that the case does not give come from the office's file {1}, if that has them."
  assumed_step: "{{1}}: {2}"
  implausible: "{1} is {2}, which is implausible: {3} to {4} is usual. Check the number and its unit."
  given: "{{1}=} is given in the case; the computed value is {2}."
  given_unreached: "{1} is not used, because this case does not reach that step."
  no_branch: No branch of {{1}} applies to this case.
  beyond_table: "{1} lies outside the table in {2}, which is not extrapolated."
  limit_not_met: "This limit of the method is not met: {1}."
  negative_utilisation: The utilisation is negative, so the method has left its range.
  unused_keys: No check of this case uses {1}.
  unread_load: No check of this case reads {1}, so it is not checked.
  unread_by_own: No check of this case reads {1}, so it must be checked elsewhere.
  # Iterations.
  rounded_down: Found by bisection, and rounded down.
  rounded_up: Found by bisection, and rounded up.
  converged: Found by iteration, in {1} passes. The steps below put it back in, and return it as {{2}}.
  lowest_root: "This is the lowest root from {1} to {2}: the two sides neither meet nor cross at or between {3} trial values below it."
  root_at_bound: This is the lowest root, for it is the lower bound itself.
  only_root: "{1} No other was found."
  next_root: "{1} The next is {2}."
  several_roots: The equation for {{1}} has several roots between its bounds. The lowest, {2}, is taken; the next is {3}.
  # Values with no formula.
  from_above: "From above: {{1}=}."
  table_total: The total of the table.
  one_stiffener: "One stiffener, with {{1}=}."
  times_each: "{1} stiffeners, each with {{2}=}."
  no_stiffener_counts: No stiffener counts.
  plate_and_stiffeners: The plate has {1}, and its stiffeners {2}.
  # The buckling solver.
  central_patch_only: This check knows only a patch on one edge at mid-panel, not one near the girder's end or on both flanges.
  ritz_change: The last refinement changed it by {1} %, against a tolerance of {2} %.
  ritz_too_large: The buckling problem is too large for the solver.
  ritz_too_stiff: The stiffeners are too stiff beside the plate for the buckling solver. Check the plate's thickness and the stiffeners' sizes.
  ritz_unrefined: The series could not be refined.
  ritz: By the Ritz method, with {1} terms along the panel and {2} across it. {3}
  ritz_unstable: The buckling factor could not be made stable to 0.1 %, and the true one is lower. {1}
  mode_figure: The buckling mode. The first edge is at the top, and lines are stiffeners.
  # Check files of a user's own.
  own_find: The results of the formulas below, and whether they meet the requirements.
  own_caveat: These formulas come from {1}, SHA-256 {2}. girdercalc has checked their dimensions, but not that they are right.
  taken_from: From {1}, on this sheet.
  taken_from_outside: "{{1}} comes from a check that is outside its range."
  greatest_ratio: The greatest ratio of a limit state, or of the two sides of a requirement.
  demand_by_size: "{1} is negative, and counts by its size. If the check file means the sign, put “signed: true” on the value that causes it."
  taken_by_size: "Negative, and taken by size, which is the worse: {1}. If the check file means a sign, put “signed: true” on that value."
  flanges_exchanged: The moment is negative, so the two flanges have exchanged their roles.
  relieved_by_sign: "Negative, and relieving the check: {1}. By size the utilisation is {=utilisation}, which passes too. If the check file means a sign, put “signed: true” on that value."
  plain_by_sign: "{1} must be meant with its sign, for its size would not meet the requirement. If the check file means a sign, put “signed: true” on that value."
  no_result_by_size: "Negative, and the formulas give no result by size: {1}. If the check file means a sign, put “signed: true” on that value."
  negative_resistance: "{1} is negative, but stands as a resistance or a divisor. If the check file means the sign, put “signed: true” on that value."
  safety_partly_applied: "This check file leaves the required_safety of {1} out of: {3}. Where one of these limits a load, the load or the formula must already hold that factor, or else the ratio must be at most {2}."
  safety_not_applied: This check file does not apply the required_safety of {1}. Its loads or its formulas must already hold that factor, or else each ratio of load to strength must be at most {2}.
  slip_in_formula: "In the formula for {{1}}: {2}"
  slip_in_test: "In “{1}”: {2}"
  bare_angle: "{1} stands for an angle but has no unit, so it is taken in radians. If it is in degrees, give it the unit deg."
  times_gravity: A force is multiplied or divided by gravity. Here kg, t and lb are forces already, so that makes the result wrong by this factor.
  converted_twice: An angle is multiplied by pi/180. It has a unit, so it is in radians already.
  two_scales: Temperatures stand on two scales, as in {1}. Each is taken as a difference, so the scales' zeros are not allowed for. Give them all on one scale.
  # Rows of a schedule.
  blank_uses_case: The row leaves {1} empty, so it is checked with the case's own.
  case_load_holds: The case's own {1} must hold for the row, whose cell is empty.
  blank_is_absent: The row leaves {1} empty, so it is checked without that load.
  load_must_be_absent: There must be no {1}, since the row's cell for it is empty.
  axial_sign: "The axial force, as it is read from the column {1}, must be positive in compression. With the opposite sign this would not pass. Most programs count tension as positive, and then need a minus before the heading."
  start_listed_first: "Of a member's two rows, the first must be its start, as the analysis program lists them. With the ends exchanged this would not pass."
  envelope_row: The row is one side of an envelope. The other side's shear, if it is greater, must not act together with this moment.
  # A method's record against tests.
  beyond_tested: The {1} is {2}, outside the tested range of {3} to {4}.
  factor_in_loads: "The loads must already hold a factor of safety of at least {1}, since {2} predicts mean strength and the case sets no required_safety. {3}"
  factor_too_low: "The loads must already hold a factor of safety of at least {1}, since the required_safety of {2} is less than the {3} that {4} needs. {5}"
  lowest_in_tests: Its lowest ratio of test to prediction is {1}, in {2} tests. The factor covers those and no more. Other girders have carried less, so add a margin.
  against_tests: Against {1} tests in {2}, test over prediction has {3}.
  against_models: With no factors, against {1} {2}, model over prediction has {3}.
  code_against_tests: For webs in shear, with partial factors of 1, against {1} tests in {2}, test over prediction has {3}.
  statistics: a mean of {1}, a coefficient of variation of {2} and a lowest value of {3}
