# The acceleration of free fall.

limits:
  gravity:
    label: Nominal acceleration of free fall
    symbol: g_n
    kind: acceleration
    clause: 'Table 1'
    provenance: primary
    value: 9.81 m/s2
    interpretation: >-
      The local value is used for every grade once the job gives the site.

  equator_gravity:
    label: Acceleration of free fall at the equator
    symbol: g_e
    kind: acceleration
    clause: 'Table 1'
    provenance: primary
    value: 9.7803 m/s2

  latitude_factor:
    label: Growth of g towards the poles
    symbol: β
    kind: number
    clause: 'Table 1'
    provenance: primary
    value: 0.0053

  gravity_gradient:
    label: Fall of g with height
    symbol: γ
    kind: gravity_gradient
    clause: 'Table 1'
    provenance: primary
    value: 3e-6 1/s2

  local_gravity:
    label: The grade asks for the local value
    kind: flag
    clause: 'Table 1'
    provenance: primary
    by: grade
    table:
      '1': 'yes'
      '2, A1, A2': 'no'

quantities:
  needs_local_gravity: {label: The grade asks for the local value of g, kind: flag, formula: limit.local_gravity, clause: 'Table 1'}

rules:
  local-gravity: {clause: 'Table 1', use: local-gravity}
