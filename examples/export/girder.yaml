# The forces are illustrative. They are laid out as SAP2000 and CSiBridge export them.
title: Main girder under the forces of an analysis program
checks: [en1993-1-5]
web: {depth: 1500 mm, thickness: 12 mm, fy: 355 MPa}
compression_flange: {width: 500 mm, thickness: 30 mm, fy: 355 MPa, unbraced_length: 3.75 m}
tension_flange: {width: 500 mm, thickness: 30 mm, fy: 355 MPa}
panel: {length: 2500 mm, stiffener: {width: 120 mm, thickness: 12 mm, pair: true}, effective_length: 30 m, region: sagging}

schedule:
  file: forces.csv             # or a workbook, with its sheet
  columns: {name: [Frame, Station, StepType], loads.shear: V2, loads.moment: M3}
  where: {OutputCase: ULS}
