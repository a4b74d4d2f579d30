# A web panel with one longitudinal stiffener, under bending, shear and a wheel.
title: Stiffened web panel, elastic buckling
checks: [plate-buckling]
steel: {E: 210 GPa}
plate:
  width: 2000 mm
  thickness: 14 mm
  fy: 355 MPa
  edges: simple                # the two long edges: simple or clamped
  stiffeners: [{at: 500 mm, shape: flat, depth: 140 mm, thickness: 14 mm}]   # or gamma, delta and theta
panel: {length: 3000 mm}
required_safety: 1.35
loads:
  stress: 120 MPa              # at the first edge; compression is positive
  stress_ratio: -1
  shear_stress: 35 MPa
  patch: {force: 200 kN, length: 400 mm}
