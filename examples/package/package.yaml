# An illustrative package. Paths are relative to this file.
title: Plate girders, ultimate limit state
project:
  name: Example bridge
  number: "1971-12"
  client: Example highway authority
  prepared_by: Design engineer
  checked_by: Checking engineer
  approved_by: Chief engineer
revisions:
  - {id: A, date: 2026-03-01, note: First issue, by: Design engineer}
  - {id: B, date: 2026-04-14, note: End panel shortened after the check, by: Design engineer}
sections:
  - {title: Design basis, notes: basis.md}
  - {title: Main girder, cases: ../girder.yaml}
  - {title: Web panels of the approach span, cases: [panels/*.yaml]}
  - {title: Panels along the approach span, cases: span.yaml, schedule: span.csv}
  - {title: Bearing stiffener, cases: bearing.yaml}
  - {title: The method's published example, audits: ../audits/ostapenko.yaml}
