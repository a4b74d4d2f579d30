title: Maquoi and Massonnet (1971), examples 1 and 2
checks: [checks/chart-examples.yaml]
units: kgf-cm
schedule: chart-examples.csv
notes: The chart readings are taken as data here. The manual's page on plates compares them with plate-collapse.
