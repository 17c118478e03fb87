# 5.11.2: oscillation, from a logger's samples. Made up: on the limit, the first two samples
# lie half as far below a round mean as the third lies above it. By 0.7, swings are rounded to whole per cent.

defaults:
  given: {readings.logger: yes}

examples:
  - name: Logged flow may swing by 6 %
    rule: fluctuation
    check: flow
    readings: |
      point,speed [rpm],head [m],flow [m3/h]
      1,1500,50,97
      1,1500,50,97
      1,1500,50,$x
    expect: {105.9: pass, 106: pass, 106.9: fail}

  - name: Logged head may swing by 6 %
    rule: fluctuation
    check: head
    readings: |
      point,speed [rpm],flow [m3/h],head [m]
      1,1500,100,48.5
      1,1500,100,48.5
      1,1500,100,$x
    expect: {52.95: pass, 53: pass, 53.46: fail}

  - name: Logged power may swing by 6 %
    rule: fluctuation
    check: power
    readings: |
      point,speed [rpm],flow [m3/h],head [m],power [kW]
      1,1500,100,50,19.4
      1,1500,100,50,19.4
      1,1500,100,50,$x
    expect: {21.18: pass, 21.2: pass, 21.38: fail}

  - name: Logged torque may swing by 6 %
    rule: fluctuation
    check: torque
    readings: |
      point,speed [rpm],flow [m3/h],head [m],torque [N m]
      1,1500,100,50,194
      1,1500,100,50,194
      1,1500,100,50,$x
    expect: {211.8: pass, 212: pass, 213.8: fail}

  - name: Logged speed may swing by 2 %
    rule: fluctuation
    check: speed
    readings: |
      point,flow [m3/h],head [m],speed [rpm]
      1,100,50,1485
      1,100,50,1485
      1,100,50,$x
    expect: {1528.5: pass, 1530: pass, 1542: fail}

  - name: A declared oscillation counts where it is worse
    rule: fluctuation
    check: flow
    given: {test.fluctuation.flow: $x %}
    readings: |
      point,speed [rpm],head [m],flow [m3/h]
      1,1500,50,99
      1,1500,50,101
    expect: {5: pass, 7: fail}

  - name: A logged oscillation counts where it is worse
    rule: fluctuation
    check: flow
    given: {test.fluctuation.flow: 1 %}
    readings: |
      point,speed [rpm],head [m],flow [m3/h]
      1,1500,50,90
      1,1500,50,110
    expect: fail

  - name: A point of one sample leaves the oscillation to be declared
    rule: fluctuation
    check: flow
    readings: |
      point,speed [rpm],head [m],flow [m3/h]
      1,1500,50,99
      1,1500,50,101
      2,1500,48,110
    expect: undetermined

  - name: The meter's noise at shut-off is no oscillation of flow
    rule: fluctuation
    check: flow
    readings: |
      point,speed [rpm],head [m],flow [m3/h]
      1,1500,60,0
      1,1500,60,0.2
      2,1500,50,99
      2,1500,50,101
    expect: pass

  - name: Two gauges are judged one by one, here 1 m and 3 m in 51 m, or 1 m and 3.5 m in 51.5 m
    rule: fluctuation
    check: head
    given: {rig.inlet_diameter: 0.2 m, rig.outlet_diameter: 0.2 m, rig.inlet_gauge_height: 0 m, rig.outlet_gauge_height: 0 m}
    readings: |
      point,speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa]
      1,1500,100,-9.81,470.88
      1,1500,100,9.81,$x
    expect: {529.74: pass, 539.55: fail}

  - name: The head across a flow meter may swing by 12 %
    rule: fluctuation
    check: meter
    given: {flow: 100 m3/h}
    readings: |
      point,speed [rpm],head [m],meter_pressure [kPa]
      1,1500,50,94
      1,1500,50,94
      1,1500,50,$x
    expect: {111.9: pass, 112: pass, 113: fail}

  - name: The swing of the power factor adds to that of the current, here 4 % and 1.2 % or 4 % and 3.6 %
    rule: fluctuation
    check: power
    given: {rig.phases: '3', test.voltage: 400 V, driver.efficiency: 90 %}
    readings: |
      point,speed [rpm],flow [m3/h],head [m],current [A],power_factor
      1,1500,100,50,48,0.8
      1,1500,100,50,52,$x
    expect: {0.82: pass, 0.86: fail}

  - name: For a motor-pump unit, a steady shaft hides no swing of the wattmeters
    rule: fluctuation
    check: power
    given: {guarantee.overall_efficiency: 55 %}
    readings: |
      point,speed [rpm],flow [m3/h],head [m],power [kW],wattmeter_1 [kW],wattmeter_2 [kW]
      1,1500,100,50,20,14,8
      1,1500,100,50,20,$x,8
    expect: {15: pass, 19: fail}
