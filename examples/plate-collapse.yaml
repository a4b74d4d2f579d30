# Example 1 of Maquoi and Massonnet (1971), who read 1884 kgf/cm² off a chart.
title: Square flange with one stiffener and an initial bow
checks: [plate-collapse]
units: kgf-cm
plate:
  width: 126 cm
  thickness: 1 cm
  fy: 2400 kgf/cm2
  initial_deflection: 1 cm     # at the middle, in one half-wave each way
  stiffeners: {count: 1, gamma: 10, delta: 0}
panel: {length: 126 cm}
loads: {stress: 1920 kgf/cm2}  # the buckling stress of linear theory
