# How far the test may be from the specified speed or supply.
# The standard gives: limit.speed_below, speed_above, frequency_deviation and voltage_deviation.

quantities:
  voltage_deviation:
    label: Test voltage above the specified voltage
    symbol: δU
    kind: ratio
    per: reading
    formula: voltage / guarantee.voltage - 1

templates:
  test-speed:
    title: Speed of the test
    kind: validity
    applies: {when: not by_frequency, otherwise: The guarantee is at a supply frequency and voltage.}
    checks:
      speed:
        label: Test speed above the specified speed
        each: point
        value: speed_deviation
        at_least: -limit.speed_below
        at_most: limit.speed_above

  supply:
    title: Frequency and voltage of the supply
    kind: validity
    applies: {when: by_frequency, otherwise: The guarantee is at a speed.}
    checks:
      frequency:
        label: Test frequency above the specified frequency
        each: point
        value: speed_deviation
        at_least: -limit.frequency_deviation
        at_most: limit.frequency_deviation
      voltage:
        label: Test voltage above the specified voltage
        each: point
        value: voltage_deviation
        at_least: -limit.voltage_deviation
        at_most: limit.voltage_deviation
