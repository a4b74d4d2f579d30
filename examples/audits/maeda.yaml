title: Maeda (1971), Tables 1 and 3
checks: [hybrid-bending]
schedule: maeda.csv
allowance: 2 %                 # the stiffener's place is not given, and is assumed at a fifth of the depth
web: {thickness: 4.8 mm, fy: 30.1 kgf/mm2, stiffeners: {thickness: 8 mm, fy: 36.81 kgf/mm2}}
compression_flange: {width: 200 mm, thickness: 12.9 mm, fy: 53.6 kgf/mm2}
tension_flange: {width: 200 mm, thickness: 8 mm, fy: 84.3 kgf/mm2}
notes: Each girder is loaded by its test moment, so that the utilisation is the table's ratio of test to flange yield moment.
