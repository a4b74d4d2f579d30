title: Collapse of an imperfect flange by large-deflection theory
source: Maquoi and Massonnet (1971)
references:
  - "Maquoi, R. and Massonnet, Ch. (1971). Discussion of the report by Professor P. Dubas. IABSE Reports of the Working Commissions 11, prepared discussion."
include: stiffened-plate
inputs:
  n_req: {key: required_safety, meaning: Required factor of safety, default: "1.25"}
formulas:
  - {id: k, equation: S20, meaning: Buckling coefficient of the perfect plate, numerical: true}
  - {id: sigma_cr_ideal, equation: Section 2, meaning: Its buckling stress by linear theory, unit: stress, formula: k * sigma_E}
  - {id: w_0, equation: Section 6, meaning: Initial deflection in plate thicknesses, formula: f_0 / t}
  - {id: phi, equation: "1, 2", meaning: "Mean stress over yield at collapse, with straight edges", numerical: true}
  - {id: sigma_mean, symbol: '\bar\sigma', equation: "6", meaning: Mean collapse stress, unit: stress, formula: phi * sigma_y}
  - {id: phi_free, equation: "1 to 4", meaning: Mean stress over yield at the first yield of a free edge, numerical: true}
  - {id: sigma_mean_free, symbol: '\bar\sigma_{free}', equation: "6", meaning: Mean stress at the first yield of a free edge, unit: stress, formula: phi_free * sigma_y}
  - {id: reserve, symbol: r, equation: S44, meaning: Mean collapse stress over the linear buckling stress, formula: sigma_mean / sigma_cr_ideal}

  # One sine term, for comparison
  - {id: G, equation: S45, meaning: "The stiffeners' rigidity in one half-wave, 2Σγ sin²(πy/b)", numerical: true}
  - {id: S, equation: S45, meaning: "Their area in it, 2Σδ sin²(πy/b)", numerical: true}
  - {id: Q, equation: S45, meaning: "Their loss of load in it, 4Σδ sin⁴(πy/b)", numerical: true}
  - {id: Delta, equation: S45, meaning: "Their whole area, Σδ", numerical: true}
  - {id: sigma_1, equation: S46, meaning: Bending resistance in that half-wave, unit: stress, formula: sigma_E * ((alpha + 1 / alpha)^2 + G / alpha^2)}
  - id: f
    equation: S47
    meaning: Deflection at which the edge yields
    unit: length
    solve: sigma_1 * (1 - f_0 / f) + (1.5 + Q + alpha^4 / 2) * (pi^2 * E * (f^2 - f_0^2) / (8 * a^2)) = sigma_y * (1 + S)
    between: [f_0, f_0 + a * sqrt(sigma_y * (1 + S) / E)]
  - id: sigma_one
    symbol: '\bar\sigma_{1}'
    equation: S48
    meaning: "Mean collapse stress by one term, which misses the subpanels' buckles"
    unit: stress
    formula: sigma_y - pi^2 * E * (f^2 - f_0^2) / (8 * a^2) * ((1 + S) / (1 + Delta))

  - {id: safety_collapse, symbol: s, equation: Section 6, meaning: Effective safety, formula: sigma_mean / sigma}
  - {id: safety_free, symbol: 's_{free}', equation: Section 6, meaning: Safety against the first yield of a free edge, formula: sigma_mean_free / sigma}
  - {id: utilisation, symbol: U, equation: S49, meaning: Utilisation, formula: "n_req / min(safety_collapse, safety_free)"}
  - {id: utilisation, variant: tension, equation: S49, formula: n_req * abs(sigma) / sigma_y}
