# A check of the user's own: a pair of flats as a pin-ended strut.
title: Bearing stiffener
inputs:
  F: {unit: kN, meaning: Factored reaction}
  b_s: {unit: mm, meaning: Width of each flat}
  t_s: {unit: mm, meaning: Thickness of each flat}
  f_y: {unit: MPa, meaning: Yield stress}
  n_E: {meaning: Factor required against the Euler stress, default: "3"}
  h: {key: web.depth, meaning: Depth of the web}
  t: {key: web.thickness, meaning: Thickness of the web}
  E: {key: steel.E, meaning: Modulus of elasticity}
formulas:
  - {id: A, equation: "1", meaning: Area of both flats, unit: mm2, formula: 2 * b_s * t_s}
  - {id: I, equation: "2", meaning: Their second moment about the web, unit: mm4, formula: t_s * (2 * b_s + t)^3 / 12}
  - {id: sigma, equation: "3", meaning: Bearing stress, unit: MPa, formula: F / A}
  - {id: sigma_E, equation: "4", meaning: Euler stress, unit: MPa, formula: pi^2 * E * I / (A * h^2)}
  - id: sigma_max
    meaning: Limit on the stress
    unit: MPa
    branches:
      - {equation: 5a, when: sigma_E / n_E >= f_y, range: yielding, formula: f_y}
      - {equation: 5b, range: buckling, formula: sigma_E / n_E}
require:
  - {test: sigma <= sigma_max, meaning: The stiffener carries the reaction}
within:
  - {test: b_s / t_s <= 0.45 * sqrt(E / f_y), meaning: The flats are stocky}
