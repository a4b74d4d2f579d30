# A slender web between unequal flanges.
title: Panel with unequal flanges by Selberg
checks: [selberg]
steel: {E: 210 GPa}
web: {depth: 1800 mm, thickness: 8 mm, fy: 355 MPa}
compression_flange: {width: 500 mm, thickness: 40 mm, fy: 355 MPa}
tension_flange: {width: 400 mm, thickness: 20 mm, fy: 355 MPa}
panel: {length: 2700 mm}
options: {kappa: 0.5}          # Selberg's advice for welded webs; 0.8 by default
required_safety: 1.5
loads: {shear: 900 kN}         # a moment would be ignored, and give no pass
