title: What all checks share
inputs:
  nu: {key: steel.nu, meaning: Poisson's ratio, default: "0.3"}
  n_req: {key: required_safety, meaning: Required factor of safety, default: "1"}
formulas:
  - {id: utilisation, variant: none, symbol: U, equation: S13, meaning: Utilisation with no load, formula: "0"}
tests:
  - id: adequate
    meaning: The utilisation is at most 1
    test: utilisation <= 1
