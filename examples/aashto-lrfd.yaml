# Section 1-1 of the Steel Bridge Design Handbook's Example 1, while its deck is cast.
title: Plate girder during deck placement, by AASHTO LRFD
checks: [aashto-lrfd]
units: us

web: {depth: 69 in, thickness: 0.5 in, fy: 50 ksi}
compression_flange: {width: 16 in, thickness: 1 in, fy: 50 ksi, unbraced_length: 24 ft}   # or continuous_bracing: true
tension_flange: {width: 18 in, thickness: 1.75 in, fy: 50 ksi, unbraced_length: 24 ft}
panel:
  length: 207 in               # leave it out for an unstiffened web
  end_panel: false
  stiffener: {width: 6 in, thickness: 0.5 in}
options: {limit_state: constructibility, C_b: 1.016}   # or strength

loads:                         # factored
  shear: 111 kip
  moment: 3611 kip*ft
  lateral_stress: 8.33 ksi     # first order; the check amplifies it
