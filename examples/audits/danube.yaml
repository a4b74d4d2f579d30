title: Maquoi and Massonnet (1971), the Danube flange
checks: [box-flange]
units: kgf-cm
plate: {width: 7600 mm, thickness: 10 mm, fy: 2900 kgf/cm2, stiffeners: {count: 12, shape: flat, depth: 160 mm, thickness: 12 mm}}
panel: {length: 4.1 m}         # assumed
loads: {stress: 2224 kgf/cm2}
given: {sigma_cr: 2213 kgf/cm2}
printed:
  k: {value: 676, ref: section 2}
  sigma_cr_ideal: {value: 2235 kgf/cm2, ref: section 2}
  buckling: N.G.
