# The greatest swing of a logger's samples about their mean, as a share of the value worked out.
# A single sample shows no swing, so it leaves the fluctuation to be declared.

quantities:
  is_logged:
    label: The reading is the mean of several samples
    kind: flag
    per: reading
    formula: given(reading.samples) and reading.samples > 1

  flow_swing:
    label: Swing of flow
    symbol: a_Q
    kind: ratio
    per: reading
    interpretation: >-
      Below 1 % of the guarantee flow the valve is taken as shut, and no swing of flow is judged.
      A swing across a differential meter or over a weir is carried to flow by the exponent of its formula.
    cases:
      single: {when: not is_logged, missing: test.fluctuation.flow}
      shut: &shut {when: flow < same_flow, none: There is no flow to swing about.}
      meter: {when: given(swing.flow), formula: swing.flow / reading.flow}
      mass: {when: given(swing.mass_flow), formula: swing.mass_flow / reading.mass_flow}
      differential: {when: given(meter_swing), formula: meter_swing / 2}
      notch: {when: given(swing.weir_head) and rig.weir.shape == 'v-notch', formula: 2.5 * swing.weir_head / reading.weir_head}
      weir: {when: given(swing.weir_head), formula: 1.5 * swing.weir_head / reading.weir_head}
      unlogged: {missing: test.fluctuation.flow}

  meter_swing:
    label: Swing of the head across the flow meter
    symbol: a_m
    kind: ratio
    per: reading
    cases:
      single: {when: not is_logged or not by_differential, missing: test.fluctuation.meter_pressure}
      shut: *shut
      pressure: {when: given(swing.meter_pressure), formula: swing.meter_pressure / reading.meter_pressure}
      head: {when: given(swing.meter_head), formula: swing.meter_head / reading.meter_head}
      column: {when: given(swing.meter_column), formula: swing.meter_column / reading.meter_column}
      unlogged: {missing: test.fluctuation.meter_pressure}

  inlet_swing:
    label: Swing of the inlet head
    symbol: δh_1
    kind: head
    per: reading
    cases:
      level: {when: given(swing.inlet_level), formula: swing.inlet_level}
      gauge: {when: given(swing.inlet_pressure), formula: swing.inlet_pressure / (density * gravity)}
      absolute: {when: given(swing.inlet_absolute_pressure), formula: swing.inlet_absolute_pressure / (density * gravity)}
      vacuum: {when: given(swing.inlet_vacuum), formula: swing.inlet_vacuum / (density * gravity)}
      head: {when: given(swing.inlet_gauge_head), formula: swing.inlet_gauge_head}
      fixed-level: {when: inlet_is_surface, formula: 0}
      unlogged: &no_head {missing: test.fluctuation.head}

  outlet_swing:
    label: Swing of the outlet head
    symbol: δh_2
    kind: head
    per: reading
    cases:
      level: {when: given(swing.outlet_level), formula: swing.outlet_level}
      gauge: {when: given(swing.outlet_pressure), formula: swing.outlet_pressure / (density * gravity)}
      absolute: {when: given(swing.outlet_absolute_pressure), formula: swing.outlet_absolute_pressure / (density * gravity)}
      head: {when: given(swing.outlet_gauge_head), formula: swing.outlet_gauge_head}
      unlogged: *no_head

  head_swing:
    label: Swing of head
    symbol: a_H
    kind: ratio
    per: reading
    interpretation: The swings of separate inlet and outlet gauges are added, as if they came together.
    cases:
      single: {when: not is_logged, missing: test.fluctuation.head}
      stated: {when: given(swing.head), formula: swing.head / reading.head}
      differential: {when: given(swing.differential_pressure), formula: swing.differential_pressure / (density * gravity * head)}
      sections: {formula: (inlet_swing + outlet_swing) / head}

  torque_swing:
    label: Swing of torque
    symbol: a_T
    kind: ratio
    per: reading
    cases:
      logged: {when: is_logged and given(swing.torque), formula: swing.torque / reading.torque}
      unlogged: {missing: test.fluctuation.torque}

  power_swing:
    label: Swing of power
    symbol: a_P
    kind: ratio
    per: reading
    cases:
      single: {when: not is_logged, missing: test.fluctuation.power}
      both:
        when: given(swing.power) and uses_electrical_power and given(electrical_swing)
        formula: max(swing.power / reading.power, electrical_swing)
      shaft: {when: given(swing.power), formula: swing.power / reading.power}
      electrical: {formula: electrical_swing}

  electrical_swing:
    label: Swing of electrical power
    symbol: a_el
    kind: ratio
    per: reading
    cases:
      motor: {when: given(swing.motor_power), formula: swing.motor_power / reading.motor_power}
      wattmeters:
        when: given(swing.wattmeter_1) and given(swing.wattmeter_2)
        formula: (swing.wattmeter_1 + swing.wattmeter_2) / (reading.wattmeter_1 + reading.wattmeter_2)
      power-factor:  # It rises and falls with the current as the load swings.
        when: given(swing.current) and given(swing.power_factor) and not given(reading.motor_power)
        formula: swing.current / reading.current + swing.power_factor / reading.power_factor
      current: {when: given(swing.current) and not given(reading.motor_power), formula: swing.current / reading.current}
      unlogged: {missing: test.fluctuation.power}

  speed_swing:
    label: Swing of speed
    symbol: a_n
    kind: ratio
    per: reading
    cases:
      logged: {when: is_logged and given(swing.speed), formula: swing.speed / reading.speed}
      unlogged: {missing: test.fluctuation.speed}
