# The bottom flange that buckled in Vienna on 6 November 1969, as Maquoi and Massonnet (1971) report it.
title: Danube bridge at Vienna, bottom flange
checks: [box-flange, plate-collapse, en1993-1-5]
units: kgf-cm

steel: {E: 2.1e6 kgf/cm2, nu: 0.3}
plate:
  width: 7600 mm
  thickness: 10 mm
  fy: 2900 kgf/cm2
  initial_deflection: 10 mm    # assumed: one plate thickness
  stiffeners: {count: 12, shape: flat, depth: 160 mm, thickness: 12 mm}   # or tee, angle, trough
panel: {length: 4.1 m}         # assumed: between cross frames
loads: {stress: 2224 kgf/cm2}  # compression is positive; shear_stress may be added
required_safety: 1.25

# The report's value by the Austrian rule for plasticity, which the paper does not give.
given: {box-flange.sigma_cr: 2213 kgf/cm2}

notes: |
  The plate, the stiffeners, the steel and the stress at collapse are as reported. Two values are **assumed**,
  because the paper gives neither: cross frames at 4.1 m, for which the stiffeners have about the rigidity
  $\gamma^{\ast}$ that the designers chose, and an out-of-straightness of one plate thickness.
