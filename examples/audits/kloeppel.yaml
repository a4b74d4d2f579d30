title: Klöppel and Möller (1968), the example of their Fig. 11
checks: [box-flange]
units: kgf-cm
# The stiffener, its 41 cm of plate and a/b = 0.48 are theirs. The width is not given, so their sum of rigidities is taken as data.
plate: {width: 1025 cm, thickness: 1 cm, fy: 2400 kgf/cm2, stiffeners: {count: 24, shape: section, depth: 16 cm, area: 23.2 cm2, inertia: 611 cm4, centroid: 10.37 cm}}
panel: {length: 492 cm}
given: {gamma_sum: 615}
required_safety: 1.25          # they name 1.25 and 1.35, and do not say which they used
printed:
  I_DIN: {value: 3115 cm4, ref: p. 13}
  d_x: {value: 3.92 cm, ref: p. 13}
  I_strip: {value: 2360 cm4, ref: p. 13}
  alpha_bar: {value: 0.096, ref: p. 15}
  safety_required: {value: 1.69, ref: p. 15}
