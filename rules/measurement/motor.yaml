# Electrical power and the motor's output at each reading.

quantities:
  by_motor:
    label: Electrical power is read
    kind: flag
    per: reading
    formula: given(reading.motor_power) or given(reading.wattmeter_1) or given(reading.wattmeter_2) or given(reading.current)

  metered_power:
    label: Electrical power at the meter
    symbol: P_el
    kind: power
    per: reading
    cases:
      read: {when: given(reading.motor_power), formula: reading.motor_power}
      scaled-wattmeters:
        when: given(rig.wattmeter_constant) and (given(reading.wattmeter_1) or given(reading.wattmeter_2))
        formula: rig.wattmeter_constant * (reading.wattmeter_1 + reading.wattmeter_2)
      wattmeters:
        when: given(reading.wattmeter_1) or given(reading.wattmeter_2)
        formula: reading.wattmeter_1 + reading.wattmeter_2
      unread: {when: not given(reading.current), formula: reading.motor_power}
      three-phase: {when: rig.phases == '3', formula: sqrt(3) * voltage * reading.current * reading.power_factor}
      single-phase: {when: rig.phases == '1', formula: voltage * reading.current * reading.power_factor}
      direct: {formula: voltage * reading.current}

  motor_power:
    label: Motor power input
    symbol: P_gr
    kind: power
    per: reading
    cases:
      two-cable-losses:
        when: given(rig.cable_loss) and given(rig.cable_resistance)
        unknown: The rig gives both cable_loss and cable_resistance. Keep the one that was agreed.
      cable-loss: {when: given(rig.cable_loss), formula: metered_power - rig.cable_loss}
      no-cable: {when: not given(rig.cable_resistance), formula: metered_power}
      three-conductors: {when: rig.phases == '3', formula: metered_power - 3 * reading.current^2 * rig.cable_resistance}
      two-conductors: {formula: metered_power - 2 * reading.current^2 * rig.cable_resistance}
    possible: {at_least: 0, remedy: Check the signs of the wattmeter readings and the size of the cable loss.}

  motor_efficiency:
    label: Motor efficiency
    symbol: η_mot
    kind: ratio
    per: reading
    cases:
      read: {when: given(reading.motor_efficiency), formula: reading.motor_efficiency}
      by-load:
        when: given(driver.efficiency_by_load.load)
        label: from the motor's table
        formula: >-
          efficiency_at_input(motor_power / driver.power, driver.efficiency_by_load.load,
          driver.efficiency_by_load.efficiency)
      stated: {formula: driver.efficiency}

  motor_output:
    label: Power at the motor shaft
    symbol: P_mot
    kind: power
    per: reading
    cases:
      torque: {when: given(reading.torque), formula: 2 * pi * speed / rig.gear_ratio * reading.torque}
      electrical: {formula: motor_power * motor_efficiency}
