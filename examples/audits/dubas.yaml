title: Maquoi and Massonnet (1971), Dubas's test
checks: [box-flange]
units: kgf-cm
schedule: dubas.csv
plate: {width: 242 cm, thickness: 1 cm, fy: 3000 kgf/cm2, stiffeners: {gamma: 17.7, delta: 0.041}}
panel: {length: 272.25 cm}
