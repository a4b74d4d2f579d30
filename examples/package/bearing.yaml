title: Bearing stiffener at the abutment
checks: [bearing-stiffener.yaml]
inputs: {F: 1440 kN, b_s: 200 mm, t_s: 20 mm, f_y: 355 MPa}
web: {depth: 2000 mm, thickness: 14 mm}
steel: {E: 210 GPa}
