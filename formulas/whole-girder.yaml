title: A whole plate girder
find: The girder's panels, and the forces in each.
include: common
formulas:
  - {id: R_max, equation: S474, meaning: Greatest reaction, unit: force, numerical: true}
  - {id: R_up, equation: S475, meaning: Greatest uplift, unit: force, numerical: true}
  - {id: F_max, equation: S476, meaning: Greatest point load without a length, unit: force, numerical: true}
conditions:
  - {id: bearing_needed, topic: bearing_stiffeners, at_least: R_max, text: "Bearing stiffeners must carry a reaction of {=R_max}. This check does not look at them."}
  - {id: held_down, topic: holding_down, at_least: R_up, text: "The girder must be held down at a support, against an uplift of {=R_up}."}
  - {id: force_stiffened, topic: patch_load, at_least: F_max, text: "A point load of {=F_max} must stand on a bearing stiffener. The case gives no length, over which the web under it is checked."}
  - {id: held_at_supports, topic: lateral_buckling, text: "Both flanges must be held sideways at every support, although the bracing does not list them all."}
  - {id: sagging_positive, text: "The table's positive moments must be sagging ones, although its loads then act upward."}
  - id: load_height
    topic: lateral_buckling
    text: The top flange has no brace in a whole span or cantilever. Loads on it there must not be free to move sideways with it, or else the options must give a C_1 or C_b that allows for their height.
not_covered:
  - {id: table, text: "The web under point loads, and uplift, which a table of forces does not show."}
texts:
  elevation_figure: The girder, with its depth exaggerated. Lines are transverse stiffeners, and numbers count the panels. A green dot or line is where a flange is held sideways.
  segment_table: "The plates, each as width by thickness. With its stiffeners the girder's steel weighs {1}."
  load_table: "The load cases, which an elastic analysis of the gross section turns into forces:"
  more_loads: The case has {1} more.
  from_table: The forces are read from {1}, with sagging and compression positive. {2} The load cases number {3}.
  between_stations: Between two stations the forces vary in a straight line. The moment follows a parabola where the shears there agree with one.
  one_row_at_support: The table has one row at the support at {1}, so the shear on each side is taken from the stations there, and as no less than that row's.
  reversed_sign: The table's moments are mostly hogging in the spans. Sagging must be positive; a minus before the column's heading reverses the sign.
  envelope: The two sides of an envelope are checked with the greater of their shears, and with no credit for the moment's gradient.
  stepped_length: Where a flange changes between two braces, the moment's gradient is not counted. The heavier part is given the length at which it buckles no later than the lighter.
  free_end: Beyond the last brace a flange is given twice its length, and no credit for the moment's gradient.
  along_figure: Demand against resistance along the girder. Solid lines are the envelope of the design forces, and dashed ones the resistance under the load that governs there.
  panel_table: "Each panel under the load case that governs it:"
  run_place: From {1} to {2}, with the plates of segment {3}, under “{4}”. These steps are those of a single panel with the values below.
  run_greatest: The shear is the greatest in the panel, and the moment the greatest in this part of it.
  run_middle: The forces are those at mid-panel.
  run_bay: The flange in compression is held at {1} and {2}.
  run_gradient: "Its greatest moment there is {1}, and those at the quarter points are {2}, {3} and {4}. The factor 12.5 M / (2.5 M + 3 A + 4 B + 3 C) of AISC 360, Eq. F1-1, is taken up to 2.3, and over 1.4 where loads may stand on an unbraced top flange: {5}."
