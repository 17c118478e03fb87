# 4.4.3, 5.2.3.1, 5.3.1 and 6.3: speed, NPSH, the points and the tappings.

examples:
  - name: The test speed may be 20 % either side of that specified
    rule: test-speed
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      $x,360,0,981,61.3125
    expect: {1199: fail, 1200: pass, 1201: pass, 1799: pass, 1800: pass, 1801: fail}

  - name: Head goes with the square of the speed
    quantity: translated_head
    given: {guarantee.speed: 1650 rpm}
    expect: 121.00 m

  - name: Five points are needed
    rule: test-points
    check: count
    given: {point_count: $x}
    expect: {4: fail, 5: pass, 6: pass}

  - {name: A single-point test is exempt, rule: test-points, expect: not-applicable}

  - name: Five points should lie within 10 % of the guarantee flow
    rule: points-close
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,324,0,981,61
      1500,342,0,981,61
      1500,360,0,981,61
      1500,378,0,981,61
      1500,$x,0,981,61
    expect: {395: pass, 396: pass, 397: fail}

  - name: NPSH available must exceed that required by more than 0.5 m
    rule: npsh-margin
    given: {guarantee.npshr: $x m, test.barometric_pressure: 100.1 kPa, liquid.vapour_pressure: 2 kPa, inlet_velocity: 0 m/s}
    expect: {9.49: pass, 9.5: fail, 9.51: fail}  # 98.1 kPa is 10 m

  - name: Near a further guarantee point, its own NPSH required counts
    rule: npsh-margin
    given:
      guarantee.flow: 50 m3/h
      guarantee.npshr: 2 m
      contract.further_guarantees: [{flow: 100 m3/h, head: 100 m, npshr: $x m}]
      test.barometric_pressure: 100.1 kPa
      liquid.vapour_pressure: 2 kPa
      inlet_velocity: 0 m/s
    expect: {9.49: pass, 9.5: fail}

  - {name: A margin that is not known does not pass, rule: npsh-margin, expect: undetermined}

  - name: Class B needs four tappings
    rule: tappings
    check: count
    given: {contract.grade: B, rig.tappings: $x}
    expect: {3: fail, 4: pass, 5: pass}

  - name: No tapping may differ from the mean by over 0.5 % of the head
    rule: tappings
    check: inlet
    given: {contract.grade: B, test.inlet_tapping_deviation: $x m}
    expect: {0.49: pass, 0.5: pass, 0.51: fail}

  - name: Nor by more than the velocity head, which is 0.102 m in a bore of 300 mm
    rule: tappings
    check: outlet
    given: {contract.grade: B, rig.outlet_diameter: 300 mm, test.outlet_tapping_deviation: $x m}
    expect: {0.101: pass, 0.103: fail}

  - name: The velocity head is that of the test, so 0.0653 m at 80 % of the speed
    rule: tappings
    check: outlet
    given: {contract.grade: B, rig.outlet_diameter: 300 mm, test.outlet_tapping_deviation: $x m}
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1200,288,0,628,39
    expect: {0.065: pass, 0.066: fail}

  - {name: Class C needs one tapping, rule: tappings, expect: not-applicable}

  - name: A trim after the test makes it invalid
    rule: as-tested
    given: {pump.impeller_diameter: 200 mm, pump.trimmed_diameter: 195 mm}
    expect: fail

  - {name: With no trim that does not arise, rule: as-tested, expect: not-applicable}
