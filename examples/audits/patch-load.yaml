title: Rockey and El-Gaaly (1971), Table 1
checks: [patch-load]
units: us
schedule: patch-load.csv
allowance: 2 %                 # their buckling loads were read off a chart
web: {depth: 12 in}
notes: Each web is loaded by its test load, so that the last ratio is the table's ultimate over buckling load.
