# Flow from the pressure across a meter: by its constant, or as a square-edged orifice.

limits:
  orifice_geometry:
    label: The orifice equation holds for this bore
    kind: flag
    by: rig.orifice.diameter
    provenance: secondary
    source: &fluids Documentation of the fluids library, on the orifice equation of ISO 5167-2
    bands:
      - {below: 12.5 mm, value: 'no'}
      - at_least: 12.5 mm
        by: rig.orifice.pipe_diameter
        bands:
          - {below: 50 mm, value: 'no'}
          - {at_least: 50 mm, at_most: 1000 mm, value: 'yes'}
          - {above: 1000 mm, value: 'no'}

  orifice_reynolds_per_bore:
    label: Least Reynolds number with flange tappings, for each metre of pipe bore and unit of β²
    symbol: Re_D
    kind: per_length
    value: 170000 /m
    provenance: secondary
    source: *fluids

quantities:
  by_differential:
    label: Flow is read from a differential-pressure device
    kind: flag
    per: reading
    formula: given(reading.meter_pressure) or given(reading.meter_head) or given(reading.meter_column)

  meter_head:
    label: Head across the flow meter
    symbol: h_m
    kind: head
    per: reading
    cases:
      read: {when: given(reading.meter_head), formula: reading.meter_head}
      pressure: {when: given(reading.meter_pressure), formula: reading.meter_pressure / (density * gravity)}
      column: {formula: reading.meter_column * abs(manometer_density / density - 1)}

  differential_flow:
    label: Flow through the meter
    symbol: Q_m
    kind: flow
    per: reading
    cases:
      constant: {when: given(rig.meter_constant), formula: rig.meter_constant * sqrt(meter_head)}
      unspecified: {when: not given(rig.orifice.diameter), missing: 'rig.meter_constant, or rig.orifice'}
      still: {when: meter_head == 0, formula: 0}
      geometry:
        when: not (limit.orifice_geometry and 0.1 <= orifice_ratio <= 0.75)
        unknown: The orifice equation does not hold for these bores. Calibrate the meter and give rig.meter_constant.
      slow:
        when: 4 * orifice_flow / (pi * rig.orifice.pipe_diameter * viscosity) < orifice_least_reynolds
        unknown: The flow is too slow for the orifice equation to hold.
      orifice: {formula: orifice_flow}

  orifice_ratio:
    label: Bore of the orifice over that of its pipe
    symbol: β
    kind: number
    formula: rig.orifice.diameter / rig.orifice.pipe_diameter

  orifice_least_reynolds:
    label: Least Reynolds number for the orifice equation
    symbol: Re_min
    kind: number
    cases:
      flange:
        when: rig.orifice.taps == 'flange'
        formula: max(5000, limit.orifice_reynolds_per_bore * orifice_ratio^2 * rig.orifice.pipe_diameter)
      other: {formula: 'max(5000, 16000 * orifice_ratio^2)'}

  orifice_flow:
    label: Flow by the orifice equation of Reader-Harris and Gallagher
    symbol: Q_o
    kind: flow
    per: reading
    formula: >-
      orifice_flow(density * gravity * meter_head, rig.orifice.diameter, rig.orifice.pipe_diameter,
      rig.orifice.taps, density, viscosity)
