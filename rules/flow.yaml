# The rate of flow at each reading.

quantities:
  flow:
    label: Rate of flow
    symbol: Q
    kind: flow
    per: reading
    cases:
      mass: {when: given(reading.mass_flow) and not given(reading.flow), formula: reading.mass_flow / density}
      meter: {formula: reading.flow}
