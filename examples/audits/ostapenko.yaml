# The numbers printed in section 7 of Ostapenko, Chern and Parsanejad (1971).
title: Ostapenko and Chern's worked example
checks: [ostapenko]
units: us

steel: {E: 29000 ksi, nu: 0.3}
web: {depth: 84 in, thickness: 7/16 in, fy: 36 ksi}
compression_flange: {width: 27 in, thickness: 2.5 in, fy: 100 ksi, unbraced_length: 126 in}
tension_flange: {width: 27 in, thickness: 1.75 in, fy: 100 ksi}
panel: {length: 126 in}
loads: {shear_span_ratio: 14}

# The paper states these as data. It lumps the flanges at the web's edges for y_c, but not for I.
given: {I: 229000 in4, I_w: 22750 in4, y_c: 36.4 in, y_t: 47.6 in}

printed:
  I_f: 4100 in4
  A_fc: 67.5 in2
  A_ft: 47.2 in2
  A_w: 36.75 in2
  alpha: 1.5
  beta: 192
  R: {value: -1.28, ref: "section 7, data"}
  beta_max: 192
  fatigue: O.K.
  lateral_buckling: yes
  lambda_L: 0.314
  sigma_cf: 97.5 ksi
  M_u_c: 575,000 kip-in
  M_u_t: 450,000 kip-in
  M_u: 450,000 kip-in
  k_v: 10.88
  V_p: 763 kips
  lambda_v: 1.64
  tau_cr: 7.72 ksi
  V_tau: 284 kips
  V_sigma: 237 kips
  V_f: {value: 97 kips, ref: section 7(b)}
  V_u: 618 kips
  k_b: 48.24
  lambda_b: 1.03
  sigma_cr: 27.4 ksi
  F: 1.94
  tau_c: 3.56 ksi
  V_tau_c: 131 kips
  V_sigma_c: 237 kips
  V_fc: 45.6 kips
  V_uc_w: 413.6 kips
  B: 0.335
  sigma_c: 24.4 ksi
  V_sigma_c_prime: 305 kips
  V_uc_c: 481.6 kips
  V_u_prime: 363 kips
  V_uc: 363 kips
  M_uc: 427,000 kip-in
  mode: maximum panel moment
