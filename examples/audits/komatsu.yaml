title: Komatsu (1971), Table 3
checks: [komatsu]
units: kgf-cm
schedule: komatsu.csv
# The table lists only the weaker flange, which each row gives as the compression flange. This one never governs.
tension_flange: {width: 50 cm, thickness: 5 cm, fy: 5000 kgf/cm2}
notes: Each girder is loaded by its test load, so that the utilisation is the table's ratio of test to theory.
