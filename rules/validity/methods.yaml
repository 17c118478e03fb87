# Which ways of measuring the test used, so that only their instruments are asked for.

quantities:
  uses_differential:
    label: Flow was read from a differential-pressure device
    kind: flag
    formula: any(readings.by_differential)

  uses_weir:
    label: Flow was read from a weir
    kind: flag
    formula: given(rig.weir.shape)

  uses_shaft_power:
    label: Power was read at the pump shaft
    kind: flag
    formula: any(readings.by_shaft_power)

  uses_torque:
    label: Power came from torque
    kind: flag
    formula: any(readings.by_torque)

  uses_electrical_power:
    label: A result rests on electrical power
    kind: flag
    formula: any(readings.by_motor) and (any(duties.is_unit) or not (uses_shaft_power or uses_torque))

  uses_motor_efficiency:
    label: Power came from the motor's input and efficiency
    kind: flag
    formula: uses_electrical_power and not (uses_shaft_power or uses_torque) and any(readings.has_power)

  uses_pump_power:
    label: The pump's power input was measured
    kind: flag
    formula: uses_shaft_power or uses_torque or uses_motor_efficiency

  uses_speed:
    label: A result rests on the speed of rotation
    kind: flag
    formula: not by_frequency or uses_torque

  has_power:
    label: The reading has a pump power input
    kind: flag
    per: reading
    formula: given(power)
