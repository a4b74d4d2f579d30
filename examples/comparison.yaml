# Basler's girder G7-T1, from Table 3 of Komatsu (1971). It carried 63.5 t.
# Under a load it would fail aashto-lrfd, whose webs are at most 150 times as deep as they are thick.
title: Test girder G7-T1 by every shear method
checks: [ostapenko, basler, rockey, komatsu, selberg, en1993-1-5, aisc360, aashto-lrfd]
steel: {E: 2.1e6 kgf/cm2}
web: {depth: 127 cm, thickness: 0.498 cm, fy: 2580 kgf/cm2}
compression_flange: {width: 30.95 cm, thickness: 1.95 cm, fy: 2645 kgf/cm2, unbraced_length: 127 cm}
tension_flange: {width: 30.95 cm, thickness: 1.95 cm, fy: 2645 kgf/cm2}
panel: {length: 127 cm, end_post: rigid}
