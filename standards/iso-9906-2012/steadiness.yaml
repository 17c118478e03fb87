# Fluctuation within a reading.

limits:
  flow_fluctuation:
    label: Greatest fluctuation of flow, torque and power
    symbol: A_max
    kind: ratio
    clause: '4.3'
    provenance: unconfirmed
    by: grade
    table:
      '1U, 1E, 1B': 2 %
      '2B, 2U': 3 %
      '3B, small': 6 %
    interpretation: >-
      Small pumps are held to the test conditions of grade 3.

  head_fluctuation:
    label: Greatest fluctuation of head
    symbol: A_max
    kind: ratio
    clause: '4.3'
    provenance: unconfirmed
    by: grade
    table:
      '1U, 1E, 1B': 3 %
      '2B, 2U': 4 %
      '3B, small': 10 %

  speed_fluctuation:
    label: Greatest fluctuation of speed
    symbol: A_max
    kind: ratio
    clause: '4.3'
    provenance: unconfirmed
    by: grade
    table:
      '1U, 1E, 1B': 0.5 %
      '2B, 2U': 1 %
      '3B, small': 2 %

  meter_fluctuation:
    label: Greatest fluctuation of the head across a flow meter
    symbol: A_max
    kind: ratio
    clause: '4.3'
    provenance: unconfirmed
    none: The flow itself is judged.

  set_count:
    label: Least number of repeated sets
    symbol: N_min
    kind: count
    clause: '4.3.3'
    provenance: unconfirmed
    value: 3

rules:
  fluctuation:
    clause: '4.3'
    use: fluctuation
    open_to_agreement: yes
    checks:
      flow: {applies: []}
      meter: {applies: {when: 'false', otherwise: The flow itself is judged.}}
