# The note to Table 1: the acceleration of free fall.

examples:
  - name: Without the site, g is 9.81 m/s²
    quantity: gravity
    expect: 9.81000 m/s2

  - name: The local value grows with latitude, north or south
    # 9.7803 × (1 + 0.0053 sin² φ)
    quantity: gravity
    given: {test.latitude: $x deg, test.altitude: 0 m}
    expect: {0: 9.78030 m/s2, 30: 9.79326 m/s2, -30: 9.79326 m/s2, 90: 9.83214 m/s2}

  - name: It falls with altitude
    quantity: gravity
    given: {test.latitude: 0 deg, test.altitude: 2000 m}
    expect: 9.77430 m/s2

  - name: Head from pressure follows it
    # 490.5 / 9.7803
    quantity: head
    given:
      test.latitude: 0 deg
      test.altitude: 0 m
      rig.inlet_diameter: 100 mm
      rig.outlet_diameter: 100 mm
    readings: |
      flow [m3/h],differential_pressure [kPa]
      100,490.5
    expect: 50.1518 m

  - name: Grade 1 alone asks for the local value
    rule: local-gravity
    given: {contract.grade: $x}
    expect: {'1': fail, '2': not-applicable, A1: not-applicable, A2: not-applicable}

  - name: Latitude and altitude give it
    rule: local-gravity
    given: {contract.grade: '1', test.latitude: 45 deg, test.altitude: 100 m}
    expect: pass
