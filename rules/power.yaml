# Power and efficiency at each reading. The standard gives: gravity.

quantities:
  speed:
    label: Speed of rotation
    symbol: n
    kind: speed
    per: reading
    cases:
      read: {when: given(reading.speed), formula: reading.speed}
      stated: {when: given(test.speed), formula: test.speed}
      otherwise: {missing: 'a reading of speed, or test.speed if all readings are at one speed'}

  motor_power:
    label: Motor power input
    symbol: P_gr
    kind: power
    per: reading
    formula: reading.motor_power

  motor_efficiency:
    label: Motor efficiency
    symbol: η_mot
    kind: ratio
    per: reading
    cases:
      read: {when: given(reading.motor_efficiency), formula: reading.motor_efficiency}
      stated: {formula: driver.efficiency}

  power:
    label: Pump power input
    symbol: P
    kind: power
    per: reading
    cases:
      stated: {when: given(reading.power), formula: reading.power}
      torque: {when: given(reading.torque), formula: 2 * pi * speed * reading.torque}
      motor: {when: given(motor_power), formula: motor_power * motor_efficiency}
      otherwise: {missing: 'a reading of power, torque or motor_power'}

  power_output:
    label: Pump power output
    symbol: P_u
    kind: power
    per: reading
    formula: density * gravity * flow * head

  efficiency:
    label: Pump efficiency
    symbol: η
    kind: ratio
    per: reading
    formula: power_output / power
    possible: &no_perpetual_motion
      at_most: 1
      remedy: No pump gives out more than it takes in. Check these readings and their units.

  overall_efficiency:
    label: Overall efficiency
    symbol: η_gr
    kind: ratio
    per: reading
    formula: power_output / motor_power
    possible: *no_perpetual_motion
