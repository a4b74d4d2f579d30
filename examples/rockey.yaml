# A deep web with one longitudinal stiffener, under shear and bending.
title: Stiffened panel by Rockey
checks: [rockey]
steel: {E: 210 GPa}
web:
  depth: 2400 mm
  thickness: 10 mm
  fy: 355 MPa
  stiffeners: [{at: 600 mm}]   # longitudinal, from the compression flange; taken as rigid
compression_flange: {width: 600 mm, thickness: 35 mm, fy: 355 MPa}
tension_flange: {width: 600 mm, thickness: 35 mm, fy: 355 MPa}
panel: {length: 3000 mm}
required_safety: 1.5
loads: {shear: 1500 kN, moment: 6000 kNm}
