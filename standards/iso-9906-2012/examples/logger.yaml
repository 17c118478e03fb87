# 4.3: fluctuation at grade 1, from a logger's samples. Made up: on the limit, the first two samples
# lie half as far below a round mean as the third lies above it.

defaults:
  given: {readings.logger: yes, contract.grade: 1B}

examples:
  - name: Logged flow may swing by 2 %
    rule: fluctuation
    check: flow
    readings: |
      point,speed [rpm],head [m],flow [m3/h]
      1,1500,50,99
      1,1500,50,99
      1,1500,50,$x
    expect: {101.9: pass, 102: pass, 102.1: fail}

  - name: Logged head may swing by 3 %
    rule: fluctuation
    check: head
    readings: |
      point,speed [rpm],flow [m3/h],head [m]
      1,1500,100,49.25
      1,1500,100,49.25
      1,1500,100,$x
    expect: {51.45: pass, 51.5: pass, 51.55: fail}

  - name: Logged power may swing by 2 %
    rule: fluctuation
    check: power
    readings: |
      point,speed [rpm],flow [m3/h],head [m],power [kW]
      1,1500,100,50,19.8
      1,1500,100,50,19.8
      1,1500,100,50,$x
    expect: {20.38: pass, 20.4: pass, 20.42: fail}

  - name: Logged torque may swing by 2 %
    rule: fluctuation
    check: torque
    readings: |
      point,speed [rpm],flow [m3/h],head [m],torque [N m]
      1,1500,100,50,198
      1,1500,100,50,198
      1,1500,100,50,$x
    expect: {203.8: pass, 204: pass, 204.2: fail}

  - name: Logged speed may swing by 0.5 %
    rule: fluctuation
    check: speed
    readings: |
      point,flow [m3/h],head [m],speed [rpm]
      1,100,50,1496.25
      1,100,50,1496.25
      1,100,50,$x
    expect: {1506: pass, 1507.5: pass, 1509: fail}
