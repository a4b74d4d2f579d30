title: A whole plate girder
find: The girder's panels, and the forces in each.
include: common
formulas:
  - {id: R_max, equation: S474, basis: analysis, meaning: Greatest reaction, unit: force, numerical: true, note: The greatest of all supports and load cases.}
  - {id: R_up, equation: S475, basis: analysis, meaning: Greatest uplift, unit: force, numerical: true, note: The greatest of all supports and load cases.}
  - {id: F_max, equation: S476, basis: definition, meaning: Greatest point load without a length, unit: force, numerical: true, note: The greatest of all load cases.}
  - {id: R_stray, equation: S591, basis: analysis, meaning: Greatest upward force in the table away from a support, unit: force, numerical: true, note: From the jump in the table's shear.}
  - {id: F_between, equation: S592, basis: analysis, meaning: Greatest load taken as spread between two stations, unit: force, numerical: true, note: From the change in the table's shears.}
  - {id: F_moving, equation: S593, basis: analysis, meaning: Greatest range of an envelope's shear at one place, unit: force, numerical: true, note: From the table of forces.}
  - {id: F_turn, equation: S583, basis: statics, meaning: Force across the bottom flange at a change of slope, unit: force, numerical: true, note: The flange's force times the change of slope.}
  - {id: F_step, equation: S584, basis: statics, meaning: Force in the bottom flange at a step in depth, unit: force, numerical: true, note: The design moment over the depth at the step.}
  - {id: F_final, equation: S806, basis: definition, meaning: Greatest design point load on the finished girder, unit: force, numerical: true, note: The greatest of all combinations for strength.}

  # The moment's gradient between two braces
  - {id: M_bay, equation: S585, basis: analysis, meaning: Greatest sure moment in the bay that compresses the flange, unit: moment, numerical: true, note: From the girder's moments between the braces.}
  - {id: M_A, equation: S586, basis: analysis, meaning: Size of the moment at the bay's first quarter point, unit: moment, numerical: true, note: "From the girder's moments, and at most {M_bay}."}
  - {id: M_B, equation: S587, basis: analysis, meaning: Size of the moment at the bay's middle, unit: moment, numerical: true, note: "From the girder's moments, and at most {M_bay}."}
  - {id: M_C, equation: S588, basis: analysis, meaning: Size of the moment at the bay's last quarter point, unit: moment, numerical: true, note: "From the girder's moments, and at most {M_bay}."}
  - {id: C_grad, equation: F1-1, source: AISC 360-22, meaning: "Factor for the moment's gradient, up to 2.3", formula: "min(12.5 * M_bay / (2.5 * M_bay + 3 * M_A + 4 * M_B + 3 * M_C), 2.3)"}
  - {id: C_grad, variant: uniform, equation: S589, basis: own, meaning: "Factor for the moment's gradient, taken as 1", formula: "1"}
  - {id: C_high, equation: S590, basis: own, meaning: Gradient factor with loads on an unbraced top flange, formula: "max(C_grad / 1.4, 1)"}
conditions:
  - {id: turn_stiffened, topic: bearing_stiffeners, at_least: F_turn, text: "Where the bottom flange changes its slope between supports, a pair of stiffeners must carry {=F_turn} into the web."}
  - {id: step_detailed, topic: bearing_stiffeners, at_least: F_step, text: "Where the web's depth steps, the detail must carry the bottom flange's force of {=F_step} across the step."}
  - {id: bearing_needed, topic: bearing_stiffeners, at_least: R_max, text: "Bearing stiffeners must carry a reaction of {=R_max}. This check does not look at them."}
  - {id: held_down, topic: holding_down, at_least: R_up, text: "The girder must be held down at a support, against an uplift of {=R_up}."}
  - {id: force_stiffened, topic: patch_load, at_least: F_max, text: "A point load of {=F_max} must stand on a bearing stiffener. The case gives no length, over which the web under it is checked."}
  - {id: stray_stiffened, topic: bearing_stiffeners, at_least: R_stray, text: "Where the table shows an upward force of {=R_stray} and the case has no support, bearing stiffeners like those of the nearest support must carry it."}
  - {id: spread_between, topic: patch_load, at_least: F_between, text: "The load between two of the table's stations, up to {=F_between}, must be spread along the flange or stand on a bearing stiffener. The table cannot show which it is."}
  - {id: no_load_beside_support, text: "Where the table has one row at a support, no point load may stand between that support and the next station. Export both sides of the support."}
  - {id: no_other_side, text: "By its names or by statics, the table lacks one side of an envelope. The other side must have no worse forces, or be added."}
  - {id: moving_loads, topic: patch_load, at_least: F_moving, text: "An envelope hides the wheels and other point loads that move, here up to {=F_moving}. The web must be checked under them, or a deck must spread them. With load_length this check does so."}
  - {id: no_load_in_offset, text: "No point load may stand between a support and the table's first station beside it."}
  - {id: no_uplift, topic: holding_down, text: "No support may lift. Shears without signs cannot show that."}
  - {id: lender_buckling, topic: lateral_buckling, text: "The girder as a whole must not buckle sideways. This check file takes a value from a method that solves that only where the case lists it under checks."}
  - {id: held_at_supports, topic: lateral_buckling, text: "Both flanges must be held sideways at every support, although the bracing does not list them all."}
  - {id: sagging_positive, text: "The table's positive moments must be sagging ones, although its loads then act upward."}
  - id: load_height
    topic: lateral_buckling
    text: The top flange has no brace in a whole span or cantilever. This method allows for the loads' height only in the elastic buckling load, so they must not be free to move sideways with that flange.
  - {id: end_stiffened, topic: end_post, text: "A free end of the girder must have a transverse stiffener, since this check knows no web without one."}
  - {id: final_forces, topic: patch_load, at_least: F_final, text: "A standing load of up to {=F_final} on the finished girder must be spread by the deck, or stand on a stiffener. The web is not checked under it."}
  - {id: cantilever_studs, text: "The studs of a cantilever must anchor the deck's force over its support. Their number is not checked."}
  - {id: step_studs, text: "Where the web's depth steps, the deck's force jumps. The studs there must carry that jump too."}
  - {id: temperature_in_fatigue, text: "Temperature must not crack the deck in fatigue, where a cracked deck raises the stress range. A combination for fatigue has no factor on it."}
  - {id: cracked_typed, text: "The deck must crack over the lengths that the case gives, and no others. They are typed, not worked out, and take the place of 15 % of each span."}
  - {id: fatigue_factored, text: "The short-term loads for fatigue must hold the factor of Fatigue I themselves, since their combination has less."}
  - {id: casting, topic: construction, text: "No stage of erecting the steel or casting the deck may be worse than the combinations for constructibility, such as one span cast alone."}
  - {id: no_construction, topic: construction, text: "The bare steel must carry the wet concrete. The case has no combination for constructibility."}
  - {id: no_strength, topic: strength, text: "The finished girder must be strong enough. The case has no combination for strength."}
  - {id: no_service, topic: service, text: "The girder must meet the service limit state. The case has no combination for it."}
  - {id: no_fatigue, topic: fatigue, text: "The girder must resist fatigue. The case has no combination for it."}
not_covered:
  - {id: bridge, text: "A limit on the deflection, the wheels' local effects, settlement, and loads that the case does not list, such as wind."}
  - {id: temperature, text: "A difference of temperature between deck and steel, since the case gives none."}
  - {id: table, text: "Loads that stand over a support, which a table of forces does not show."}
texts:
  bridge_figure: The girder and its deck, with the depth exaggerated. Lines are transverse stiffeners, and numbers count the panels. Green marks are braces; those of the top flange hold it until the deck acts.
  bare_figure: The bare steel, with the braces that it has under wet concrete.
  deck_table: "The deck, its bars and its studs:"
  action_table: "The load cases without factors, each on the section that exists when it comes:"
  combination_table: "The combinations. Of two factors, the worse counts for each force at each place:"
  uncracked_table: "The second moments in the elastic analysis, which takes the deck as uncracked throughout. Traffic is placed by influence lines."
  cracked_table: "The second moments in the elastic analysis. Long-term loads are analysed before and after creep, and shrinkage counts where it adds. Traffic is placed by influence lines."
  design_reactions: "The finished girder's design reactions for strength, upward positive:"
  camber_table: "The final deflections under the permanent loads without factors, in {1} and downward positive, at the tenth points of each span:"
  traffic_deflections: "The greatest deflections under traffic without factors, with the girder's share in bending:"
  sum_table: "The forces before their factors, with each stage's extreme moment here, and the greatest shear, at {1}:"
  together_table: "The forces before their factors, as they act together, with the shear at {1}:"
  run_spot: At {1}, with the plates of segment {2}, under “{3}”.
  run_part: From {1} to {2}, with the plates of segment {3}, under “{4}”.
  lane_share: The girder must carry no more of “{1}” than {2}. That share is typed, not worked out.
  stands_as_listed: “{1}” must stand only where the table's load cases have it. A load that moves is given as traffic, or as an envelope.
  stands_as_typed: “{1}” must stand as it is typed, all at once or not at all. A load that moves is given as traffic.
  gone_early: “{1}” must be gone before the deck hardens, or be a part of another load. Formwork that is stripped later leaves a stress in the steel.
  live_reduced: “{1}” must never be the leading load for {2}, since it has no factor above {3} there.
  not_in_service: “{1}” must not govern in service. It is in no combination for service.
  not_in_strength: “{1}” must not govern the girder's strength. It is in no combination for strength.
  no_live_load: The girder must carry no traffic or other live load, since no combination for {1} has one.
  never_cracked: This code's analysis takes the deck as uncracked throughout, so girder.deck.cracked is not used.
  infinite_life: The girder has a cantilever, whose cycles for each truck are not known here. Its details are therefore checked for an infinite life.
  no_self_weight: No load case has the plates' own weight. Give one self_weight, unless another load stands for it.
  cantilever: The rules for cracking and for fatigue that are used here do not cover a cantilever.
  pier_uncracked: A pier lies in none of the lengths under deck.cracked, so the analysis has its deck uncracked. Give a length for every pier.
  turn_on_bearing: Where the bottom flange turns over a support, the bearing stiffener carries the flange's force times its change of slope, besides the reaction. A relief is not counted.
  uneven_spans: A span is less than 0.6 of its neighbour, so the cracked lengths of clause 5.4.2.3(3) do not hold. Give them under deck.cracked.
  elevation_figure: The girder, with its depth exaggerated. Lines are transverse stiffeners, and numbers count the panels. A green dot or line is where a flange is held sideways.
  segment_table: "The plates, each as width by thickness. With its stiffeners the girder's steel weighs {1}."
  load_table: "The load cases, which an elastic analysis of the gross section turns into forces:"
  more_loads: The case has {1} more.
  from_table: The forces are read from {1}, with sagging and compression positive. {2} The load cases number {3}.
  between_stations: Between two stations the loads are taken to act in one direction. The moment then lies between the straight line and the peak that the shears at both ends allow, and the worse is used.
  end_offsets: Where the table stops short of a support, as at an end offset, its forces are carried on to the support.
  bare_end: The table has no station on a short end beyond a support, which is taken to carry nothing.
  both_signs: The stations of “{1}” are too few to show the sign convention of its shear, so it is checked with both. More stations would settle it.
  moment_jumps: In “{1}” the moment jumps by {2} at {3}, and each side is checked with its own. If nothing puts such a moment in, a member may run backward.
  stations_far_apart: In “{1}” the shears at {2} and {3} allow a moment of {4} between them, which is more than the table lists, and is used. More stations would lower it.
  unbalanced: "{1} load cases, among them “{2}” and “{3}”, are not in equilibrium, so they are checked as one envelope."
  shear_sizes: The table's shears have no signs, so each is taken to act either way, as in an envelope. Signs would give a more favourable result.
  moment_sizes: The table has no negative moment, even over a support within the girder. Its moments must have their signs, which say which flange is in compression.
  moments_too_small: The table's shears add up to {1} more than its moments show. Its columns are not of the same axis, or not in the units given.
  hidden_loads: Each web is checked as if all the load between the stations beside it, and the range of an envelope's shears there, were one point load.
  lone_side: “{1}” is not in equilibrium, so it is checked as one side of an envelope.
  shear_below_slope: In “{1}” the shear from {2} to {3} is at most {4}, but the moment's slope there is {5}. The shear is raised to agree with the moment.
  other_axis: The table's shear is nowhere half of its moment's greatest slope. Its columns are not of the same axis, or not in the units given.
  stray_reaction: The table shows an upward force of {1} at {2}, where the case has no support. It is checked as a reaction. If it is one, list that support.
  reaction_table: "The reactions, upward positive, under the load cases as they are given:"
  one_row_at_support: The table has one row at the support at {1}, so the shear on each side is taken from the stations there, and as no less than that row's.
  reversed_sign: The table's moments are mostly hogging in the spans. Sagging must be positive; a minus before the column's heading reverses the sign.
  envelope: The two sides of an envelope are checked with the greater of their shears, which also bound the moment between stations, and with no credit for the moment's gradient.
  stepped_length: Where a flange or the depth changes between two braces, the moment's gradient is not counted. The heavier part is given the length at which it buckles no later than the lighter.
  free_end: Beyond the last brace a flange is given twice its length, and no credit for the moment's gradient.
  ribs_run_through: A longitudinal stiffener counts in a panel only if it runs from one transverse stiffener to the next, and then with its lightest section there.
  long_forces: A point load whose length is more than half the web's depth is checked both as one force and spread over that length.
  tip_not_counted: The stiffener at a free end is not counted, since the overhang has no other or is shorter than the web is deep.
  tapered: A tapered web is checked as a row of rectangles, each at its least and at its greatest depth. The sloping flange's share of the shear counts where it adds to the web's, and never where it helps.
  tapered_deck: The deck's force is M S/I, and a taper changes S/I. The shear on the studs, and its range in fatigue, therefore include M times the relative change of S/I per length, where that adds. The range is no less than the web's, with the sloping flange's share.
  taper_steep: The bottom flange slopes by more than 15 degrees, where a tapered web is no longer a row of rectangles.
  taper_untested: The web tapers, and the method was made and tested for parallel flanges only.
  along_figure: Demand against resistance along the girder. Solid lines are the envelope of the design forces, and dashed ones the resistance under the load that governs there.
  along_table_figure: Demand against resistance along the girder. Solid lines are the envelope of the design forces, and dashed ones the resistance under the load that governs there. Dots are the extremes at the table's own stations.
  panel_table: "Each panel under the load case that governs it:"
  run_place: From {1} to {2}, with the plates of segment {3}, under “{4}”. These steps are those of a single panel with the values below.
  run_greatest: The shear is the greatest in the panel, and the moment the greatest in this part of it.
  run_middle: The forces are those at mid-panel.
  run_bay: The flange in compression is held at {1} and {2}.
  run_free: The web runs out to a free end of the girder, so it is taken as unstiffened.
  run_taper: The web tapers, and is taken here at a depth of {1}. The bottom flange's slope is {2}, so the moment below is {3} times the analysis's.
