title: Welded girder near a support, by EN 1993-1-5
checks: [en1993-1-5]

web: {depth: 1500 mm, thickness: 12 mm, fy: 355 MPa}
compression_flange: {width: 450 mm, thickness: 25 mm, fy: 355 MPa, unbraced_length: 4 m}
tension_flange: {width: 450 mm, thickness: 30 mm, fy: 355 MPa}
panel:
  length: 2500 mm              # leave it out for a web with stiffeners at the supports only
  end_post: rigid              # or non-rigid
  stiffener: {width: 120 mm, thickness: 12 mm, pair: true}
  effective_length: 20 m       # for shear lag
  region: sagging              # or hogging, end-support
factors: {gamma_M0: 1.0, gamma_M1: 1.1, eta: 1.2}

loads:                         # design values
  shear: 1500 kN
  moment: 5200 kN*m
  patch: {force: 400 kN, length: 250 mm, flange: compression}

checked_elsewhere:             # "girdercalc explain en1993-1-5" lists the names
  end_post: Calculation of the end posts
