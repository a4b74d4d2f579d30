title: The arithmetic of examples 1 and 2
source: Maquoi and Massonnet (1971)
inputs:
  phi: {meaning: Chart reading for one stiffener}
  phi_0: {meaning: The same for a perfect plate, default: "0.895"}
  phi_2: {meaning: Chart reading for two stiffeners on a perfect plate, default: "0.9"}
  gamma: {meaning: Rigidity of the one stiffener}
  gamma_star_1: {meaning: Least rigidity of one stiffener, default: "7"}
  gamma_star_2: {meaning: Least rigidity of two, default: "11.33"}
  beta_1: {meaning: Width over thickness with one stiffener, default: "126"}
  sigma_y: {unit: stress, meaning: Yield stress, default: 2400 kgf/cm2}
  E_p: {unit: stress, meaning: The authors' plate modulus, default: 1.9e6 kgf/cm2}
formulas:
  - {id: sigma_cr, equation: Example 1, meaning: Linear buckling stress, unit: stress, formula: 16 * E_p / beta_1^2}
  - {id: sigma_allowed, equation: Example 1, meaning: Design stress, unit: stress, formula: "min(sigma_cr, sigma_y) / 1.25"}
  - {id: m, equation: Example 1, meaning: Rigidity over the least rigidity, formula: gamma / gamma_star_1}
  - {id: sigma_1, equation: Example 1, meaning: Mean collapse stress, unit: stress, formula: phi * sigma_y}
  - {id: s_1, equation: Example 1, meaning: Effective safety, formula: sigma_1 / sigma_cr}
  - {id: gamma_2, equation: Example 2, meaning: Rigidity of each of two stiffeners, formula: gamma_star_2 * m}
  - {id: beta_2, equation: Example 2, meaning: Width over thickness with two stiffeners, formula: sqrt(36 * E_p / sigma_cr)}
  - {id: sigma_2, equation: "5", meaning: Mean collapse stress with two stiffeners, unit: stress, formula: phi_2 * sigma_y * (sigma_1 / (phi_0 * sigma_y))}
  - {id: s_2, equation: Example 2, meaning: Effective safety with two stiffeners, formula: sigma_2 / sigma_cr}
