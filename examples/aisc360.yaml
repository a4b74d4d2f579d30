# The section of Examples G.8A and G.8B in AISC's Design Examples, under loads chosen for this case.
title: Built-up girder with transverse stiffeners, by AISC 360-22
checks: [aisc360]
units: us

web: {depth: 33 in, thickness: 0.3125 in, fy: 50 ksi}
compression_flange: {width: 16 in, thickness: 1.5 in, fy: 50 ksi, unbraced_length: 15 ft}
tension_flange: {width: 16 in, thickness: 1.5 in, fy: 50 ksi, unbraced_length: 15 ft}
panel:
  length: 90 in                # leave it out for an unstiffened web
  end_panel: false
  stiffener: {width: 5 in, thickness: 0.375 in, pair: true}
options: {design_method: lrfd, C_b: 1.0}   # or asd; tension_field: false leaves the field out

loads:                         # factored for LRFD
  shear: 180 kip
  moment: 2400 kip*ft
  patch: {force: 80 kip, length: 6 in, flange: compression}
