# Speed of rotation and the electrical supply at each reading.

quantities:
  speed:
    label: Speed of rotation
    symbol: n
    kind: speed
    per: reading
    cases:
      read: {when: given(reading.speed), formula: reading.speed}
      stated: {when: given(test.speed), formula: test.speed}
      blank: {when: any(readings.speed_is_read), formula: reading.speed}
      otherwise: {missing: 'a column of speed, or test.speed if all readings are at one speed'}

  speed_is_read:
    label: Speed is read
    kind: flag
    per: reading
    formula: given(reading.speed) or given(test.speed)

  frequency:
    label: Supply frequency
    symbol: f
    kind: frequency
    per: reading
    cases:
      stated: {when: given(test.frequency) and not given(reading.frequency), formula: test.frequency}
      read: {formula: reading.frequency}

  voltage:
    label: Supply voltage
    symbol: U
    kind: voltage
    per: reading
    cases:
      stated: {when: given(test.voltage) and not given(reading.voltage), formula: test.voltage}
      read: {formula: reading.voltage}
