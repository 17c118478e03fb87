# Swings of a reading while it is being taken.
# The standard gives: limit.flow_fluctuation, which also serves for torque and power, and
# meter_fluctuation, head_fluctuation and speed_fluctuation.

templates:
  fluctuation:
    title: Fluctuation of the readings
    kind: validity
    checks:
      flow:
        label: Fluctuation of flow
        applies:
          when: not uses_differential or given(test.fluctuation.flow)
          otherwise: The head across the flow meter is judged in its place.
        value: test.fluctuation.flow
        at_most: limit.flow_fluctuation
      meter:
        label: Fluctuation of the head across the flow meter
        applies:
          when: uses_differential and (given(test.fluctuation.meter_pressure) or not given(test.fluctuation.flow))
          otherwise: The flow itself is judged.
        value: test.fluctuation.meter_pressure
        at_most: limit.meter_fluctuation
      head: {label: Fluctuation of head, value: test.fluctuation.head, at_most: limit.head_fluctuation}
      torque:
        label: Fluctuation of torque
        applies: {when: uses_torque, otherwise: Torque was not used.}
        value: test.fluctuation.torque
        at_most: limit.flow_fluctuation
      power:
        label: Fluctuation of power
        applies: {when: uses_shaft_power or uses_electrical_power, otherwise: Power was not read as such.}
        value: test.fluctuation.power
        at_most: limit.flow_fluctuation
      speed:
        label: Fluctuation of speed
        applies: {when: uses_speed, otherwise: Speed was not used.}
        value: test.fluctuation.speed
        at_most: limit.speed_fluctuation
