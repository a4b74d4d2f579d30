# Dubas's first box girder test, as Maquoi and Massonnet (1971) report it in their section 8.
title: Dubas's test no. 1
checks: [box-flange]
units: kgf-cm

plate:
  width: 798.6 mm              # b/t = 242
  thickness: 3.3 mm
  fy: 3000 kgf/cm2
  initial_deflection: 4.8 mm
  stiffeners: {count: 3, gamma: 17.7, delta: 0.041}
panel: {length: 898.425 mm}    # a/b = 1.125
loads: {stress: 1525 kgf/cm2}  # the mean stress at collapse
required_safety: 1

notes: |
  The model collapsed at a mean stress of 1525 kgf/cm², below the buckling stress of linear theory.
  Width and length follow from the reported thickness and ratios.
