# Run under every standard that uses trend.yaml. Made up: level curves, but for one reading.

defaults:
  given: {guarantee.flow: 100 m3/h, guarantee.head: 50 m, guarantee.speed: 1500 rpm}

examples:
  - name: A head may lie 10 % off the trend
    rule: off-trend
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,60,50
      1500,80,50
      1500,100,$x
      1500,120,50
      1500,140,50
    expect: {44.9: fail, 45: pass, 54.9: pass, 55: pass, 55.1: fail}

  - name: So may a power
    rule: off-trend
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,60,50,30
      1500,80,50,30
      1500,100,50,$x
      1500,120,50,30
      1500,140,50,30
    expect: {32.9: pass, 33: pass, 33.1: fail}

  - name: So may head over power
    rule: off-trend
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,60,50,30
      1500,80,50,30
      1500,100,$x,28.5
      1500,120,50,30
      1500,140,50,30
    expect: {52.2: pass, 52.25: pass, 52.3: fail}

  - name: The highest flow may be twice the next
    rule: off-trend
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,60,50
      1500,80,50
      1500,100,50
      1500,120,50
      1500,$x,50
    expect: {239: pass, 240: pass, 241: fail}

  - name: Four points show no trend
    rule: off-trend
    readings: |
      speed [rpm],flow [m3/h],head [m]
      1500,60,50
      1500,80,90
      1500,100,50
      1500,120,50
    expect: not-applicable
