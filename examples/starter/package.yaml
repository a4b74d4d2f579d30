# A calculation package. Paths are relative to this file. Build it with
#   girdercalc package package.yaml -o package.pdf
title: Calculation package
project:                                # stands in the title block of every sheet
  name: Name of the project
  number: "0001"
  # client: Name of the client
  # prepared_by: Design engineer        # a typed name is no signature
  # checked_by: Checking engineer
  # logo: logo.png
revisions:                              # oldest first; the last gives the title block its revision and date
  - {id: A, note: First issue}          # also date: and by:
signatures: [preparer, checker]         # verify fails until these have signed; approver is the third role
sections:
  # - {title: Design basis, notes: basis.md}                        # Markdown
  - {title: Checks, cases: ["*.yaml"]}                              # every other YAML file here; ** takes in subfolders
  # - {title: Along the span, cases: span.yaml, schedule: span.csv} # one case under each row of a table
  # - {title: Hand calculation, audits: hand.yaml}                  # printed values, checked step by step
