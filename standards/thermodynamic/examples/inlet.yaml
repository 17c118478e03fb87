# 6.5 and 7.3: pre-swirl and recirculation.

examples:
  - name: Below the onset of pre-swirl, inlet pressure is read off the line p = 50 − Q²/10 000
    quantity: true_inlet_pressure
    given: {rig.preswirl_below: $x m3/h}
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,100,60,1200,200
      1500,300,41,1100,70
      1500,400,34,1000,60
    expect: {50: 60.00 kPa, 200: 49.00 kPa, 350: unknown}

  - name: With no reservoir, the loss from a section upstream follows the square law
    quantity: true_inlet_pressure
    given: {rig.preswirl_below: 200 m3/h}
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK],upstream_loss [m]
      1500,100,60,1200,200,-0.9
      1500,300,41,1100,70,0.9
      1500,400,34,1000,60,1.6
    expect: 50.19 kPa  # The loss should be 0.1 m, so the gauge reads 1 m high.

  - name: A point at low flow is set aside when its inlet is over 0.1 K warmer
    rule: recirculation
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK],temperature [degC]
      1500,100,0,1200,200,$x
      1500,360,0,981,61,20
    expect: {20.09: pass, 20.1: pass, 20.11: fail}

  - name: A low flow is one below 90 % of the guarantee's
    rule: recirculation
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK],temperature [degC]
      1500,$x,0,1200,200,20.5
      1500,360,0,981,61,20
    expect: {323: fail, 324: pass, 325: pass}

  - name: The job may state the flow at which recirculation sets in
    rule: recirculation
    given: {rig.recirculation_below: $x m3/h}
    expect: {360: pass, 361: fail}

  - name: A point set aside has no efficiency, so a false one above 100 % does not spoil the test
    quantity: efficiency
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK],temperature [degC]
      1500,100,0,1200,-50,20.3
      1500,360,0,981,61,20
    expect: none

  - name: With no point at a high flow, recirculation cannot be ruled out
    rule: recirculation
    given: {guarantee.flow: 600 m3/h}
    expect: undetermined

  - name: At 100 m, class C warns of an inlet over 10 mK warmer at low flow
    rule: inlet-warming
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK],temperature [degC]
      1500,340,0,1000,61,$x
      1500,360,0,981,61,20
    expect: {20.009: pass, 20.01: pass, 20.011: fail}

  - name: Class B warns from 4 mK
    rule: inlet-warming
    given: {contract.grade: B}
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK],temperature [degC]
      1500,340,0,1000,61,$x
      1500,360,0,981,61,20
    expect: {20.003: pass, 20.004: pass, 20.005: fail}

  - name: A warm point counts as at low flow if its head is the higher, whatever its flow seems to be
    rule: inlet-warming
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK],temperature [degC]
      1500,410,0,$x,61,20.05
      1500,400,0,981,61,20
    expect: {980: pass, 981: not-applicable, 982: fail}

  - name: A warm point that is set aside needs no warning
    rule: inlet-warming
    given: {rig.recirculation_below: $x m3/h}
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK],temperature [degC]
      1500,300,0,1100,61,20.05
      1500,360,0,981,61,20
    expect: {300: fail, 301: not-applicable}

  - name: One temperature for the whole test cannot rule out recirculation
    rule: recirculation
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,300,0,1100,70
      1500,360,0,981,61
    expect: undetermined

  - name: Nor can it show that the inlet stayed as cool
    rule: inlet-warming
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,300,0,1100,70
      1500,360,0,981,61
    expect: undetermined
