# 5.3.2.2: fluctuation, from a logger's samples. Made up: on the limit, the first two samples
# lie half as far below a round mean as the third lies above it.

defaults:
  given: {readings.logger: yes}

examples:
  - name: Logged head may swing by 3 %
    rule: fluctuation
    check: head
    readings: |
      point,speed [rpm],flow [m3/h],inlet_pressure [kPa],temperature_rise [mK],outlet_pressure [kPa]
      1,1500,360,0,60,985
      1,1500,360,0,60,985
      1,1500,360,0,60,$x
    expect: {1029: pass, 1030: pass, 1031: fail}

  - name: A steady column of head, which the method does not use, hides no swing of the pressures
    rule: fluctuation
    check: head
    readings: |
      point,speed [rpm],flow [m3/h],head [m],inlet_pressure [kPa],temperature_rise [mK],outlet_pressure [kPa]
      1,1500,360,100,0,60,900
      1,1500,360,100,0,60,1062
    expect: fail
