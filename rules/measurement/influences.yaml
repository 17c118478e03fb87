# What each kind of instrument bears on, for the uncertainty of a guarantee's result.
# An influence counts only for a result that is worked out from the value that it moves.
# The errors of several instruments that measure one quantity combine as a root sum of squares.

influences:
  flow: {label: Flow, scales: flow, error: rss(instruments.flow.error)}

  head:
    label: Head
    when: given(known(instruments.head.error)) or not given(instruments.head.head_error)
    scales: head
    error: rss(instruments.head.error)

  head-offset:
    label: Head
    when: given(known(instruments.head.head_error))
    shifts: head
    error: rss(instruments.head.head_error)

  speed: {label: Speed, scales: speed, error: rss(instruments.speed.error)}
  frequency: {label: Supply frequency, scales: frequency, error: rss(instruments.frequency.error)}
  torque: {label: Torque, scales: reading.torque, error: rss(instruments.torque.error)}
  power: {label: Pump power input, scales: reading.power, error: rss(instruments.power.error)}
  motor-power: {label: Electrical power, scales: metered_power, error: rss(instruments.motor_power.error)}
  motor-efficiency: {label: Motor efficiency, scales: motor_efficiency, error: rss(instruments.motor_efficiency.error)}

  # It acts through the density and the vapour pressure, and is counted where it is stated.
  temperature:
    label: Temperature
    when: given(known(instruments.temperature.temperature_error))
    shifts: temperature
    error: rss(instruments.temperature.temperature_error)
