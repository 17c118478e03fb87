# The pressure at each tapping, whatever instrument it was read from, and the height that goes with it.
#
# A manometer is a U-tube open to the air. Its column is positive for a pressure above the
# atmosphere's, and its height is that of the zero of its scale.

quantities:
  inlet_line_holds_air:
    label: The inlet gauge line holds air
    kind: flag
    formula: given(rig.inlet_line) and rig.inlet_line == 'air'

  inlet_height:
    label: Height at which the inlet pressure holds
    symbol: z_1
    kind: head
    cases:
      air: {when: inlet_line_holds_air, label: line full of air, formula: rig.inlet_tapping_height}
      liquid: {formula: rig.inlet_gauge_height}

  inlet_pressure:
    label: Inlet gauge pressure
    symbol: p_1
    kind: pressure
    per: reading
    cases:
      gauge: {when: given(reading.inlet_pressure), formula: reading.inlet_pressure}
      absolute:
        when: given(reading.inlet_absolute_pressure)
        formula: reading.inlet_absolute_pressure - test.barometric_pressure
      vacuum: {when: given(reading.inlet_vacuum), formula: -reading.inlet_vacuum}
      head: {when: given(reading.inlet_gauge_head), formula: density * gravity * reading.inlet_gauge_head}
      dry-column:
        when: given(reading.inlet_column) and inlet_line_holds_air
        formula: manometer_density * gravity * reading.inlet_column
      light-column:
        when: given(reading.inlet_column) and manometer_density <= density
        unknown: A U-tube needs a liquid heavier than the test liquid. Give a plain standpipe as inlet_gauge_head.
      column:
        when: given(reading.inlet_column)
        formula: (manometer_density - density / 2) * gravity * reading.inlet_column
      otherwise: {formula: reading.inlet_pressure}
    possible: &above_vacuum
      at_least: -110000  # Pa: no barometer above ground reads so much.
      remedy: &vacuum No gauge reads below a perfect vacuum. Check the reading, its unit (kPa for bar?) and the barometer.

  inlet_absolute_pressure:
    label: Inlet absolute pressure
    symbol: p_1abs
    kind: pressure
    per: reading
    formula: inlet_pressure + test.barometric_pressure
    possible: {at_least: 0, remedy: *vacuum}

  inlet_gauge_is_read:
    label: An inlet gauge is read
    kind: flag
    per: reading
    formula: >-
      given(reading.inlet_pressure) or given(reading.inlet_absolute_pressure) or given(reading.inlet_vacuum)
      or given(reading.inlet_gauge_head) or given(reading.inlet_column)

  outlet_line_holds_air:
    label: The outlet gauge line holds air
    kind: flag
    formula: given(rig.outlet_line) and rig.outlet_line == 'air'

  outlet_height:
    label: Height at which the outlet pressure holds
    symbol: z_2
    kind: head
    cases:
      air: {when: outlet_line_holds_air, label: line full of air, formula: rig.outlet_tapping_height}
      liquid: {formula: rig.outlet_gauge_height}

  outlet_pressure:
    label: Outlet gauge pressure
    symbol: p_2
    kind: pressure
    per: reading
    cases:
      gauge: {when: given(reading.outlet_pressure), formula: reading.outlet_pressure}
      absolute:
        when: given(reading.outlet_absolute_pressure)
        formula: reading.outlet_absolute_pressure - test.barometric_pressure
      head: {when: given(reading.outlet_gauge_head), formula: density * gravity * reading.outlet_gauge_head}
      dry-column:
        when: given(reading.outlet_column) and outlet_line_holds_air
        formula: manometer_density * gravity * reading.outlet_column
      light-column:
        when: given(reading.outlet_column) and manometer_density <= density
        unknown: A U-tube needs a liquid heavier than the test liquid. Give a plain standpipe as outlet_gauge_head.
      column:
        when: given(reading.outlet_column)
        formula: (manometer_density - density / 2) * gravity * reading.outlet_column
      otherwise: {formula: reading.outlet_pressure}
    possible: *above_vacuum

  outlet_absolute_pressure:
    label: Outlet absolute pressure
    symbol: p_2abs
    kind: pressure
    per: reading
    clause: Sense check
    formula: outlet_pressure + test.barometric_pressure
    possible: {at_least: 0, remedy: *vacuum}
