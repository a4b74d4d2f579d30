title: Maquoi and Massonnet (1971), table of effective widths
checks: [box-flange]
units: kgf-cm
schedule: effective-widths.csv
plate: {thickness: 1 cm, fy: 2400 kgf/cm2, stiffeners: {gamma: 100, delta: 0.05}}   # stiffeners that stay straight
notes: Cells that cannot be read in the scanned table are left out. Its last column comes from a chart, and is compared under plate-collapse.
