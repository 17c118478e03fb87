# Total head at each reading. The standard gives: gravity.

quantities:
  inlet_velocity:
    label: Inlet velocity
    symbol: v_1
    kind: velocity
    per: reading
    formula: 4 * flow / (pi * rig.inlet_diameter^2)

  outlet_velocity:
    label: Outlet velocity
    symbol: v_2
    kind: velocity
    per: reading
    formula: 4 * flow / (pi * rig.outlet_diameter^2)

  inlet_head:
    label: Inlet total head
    symbol: H_1
    kind: head
    per: reading
    formula: rig.inlet_gauge_height + reading.inlet_pressure / (density * gravity) + inlet_velocity^2 / (2 * gravity)

  outlet_head:
    label: Outlet total head
    symbol: H_2
    kind: head
    per: reading
    formula: rig.outlet_gauge_height + reading.outlet_pressure / (density * gravity) + outlet_velocity^2 / (2 * gravity)

  head:
    label: Pump total head
    symbol: H
    kind: head
    per: reading
    cases:
      stated: {when: given(reading.head), formula: reading.head}
      gauges: {when: given(reading.outlet_pressure), formula: outlet_head - inlet_head}
      otherwise: {missing: 'a reading of head, or of inlet_pressure and outlet_pressure'}
    possible:
      at_least: 0
      remedy: Check that inlet and outlet are not swapped, and check their units and signs.
