# The rate of flow at each reading, by the first method for which the row has a reading.

quantities:
  flow:
    label: Rate of flow
    symbol: Q
    kind: flow
    per: reading
    cases:
      meter: {when: given(reading.flow), formula: reading.flow}
      mass: {when: given(reading.mass_flow), formula: reading.mass_flow / density}
      leaking-weighing:
        when: given(rig.tank_leakage) and given(reading.tank_mass)
        label: weighing tank, with its leakage
        formula: reading.tank_mass / (density * reading.tank_time) + rig.tank_leakage
      weighing:
        when: given(reading.tank_mass)
        label: weighing tank
        formula: reading.tank_mass / (density * reading.tank_time)
      leaking-tank:
        when: given(rig.tank_leakage) and (given(reading.tank_volume) or given(reading.tank_rise))
        label: volumetric tank, with its leakage
        formula: tank_volume / reading.tank_time + rig.tank_leakage
      tank:
        when: given(reading.tank_volume) or given(reading.tank_rise)
        label: volumetric tank
        formula: tank_volume / reading.tank_time
      differential: {when: by_differential, label: differential-pressure device, formula: differential_flow}
      weir: {when: given(reading.weir_head), label: thin-plate weir, formula: weir_flow}
      otherwise: {formula: unmetered_flow}
    possible: {at_least: 0, remedy: No flow of a test runs backwards. Check the signs and units of these values.}

  # A standard that can work the flow out by other means replaces this.
  unmetered_flow: {label: Rate of flow, symbol: Q, kind: flow, per: reading, formula: reading.flow}

  tank_volume:
    label: Volume collected
    symbol: V
    kind: volume
    per: reading
    cases:
      read: {when: given(reading.tank_volume), formula: reading.tank_volume}
      rise: {formula: rig.tank_area * reading.tank_rise}
