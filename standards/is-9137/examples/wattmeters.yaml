# 6.4.2: alternating power is measured with two wattmeters.

defaults:
  given: {guarantee.overall_efficiency: 60 %}

examples:
  - name: Two wattmeters are the standard's method
    rule: wattmeters
    readings: |
      speed [rpm],flow [m3/h],head [m],wattmeter_1 [kW],wattmeter_2 [kW]
      1500,100,50,13,7
    expect: pass

  - name: Volts and amperes will do for direct current only
    rule: wattmeters
    given: {rig.phases: $x}
    readings: |
      speed [rpm],flow [m3/h],head [m],voltage [V],current [A],power_factor
      1500,100,50,400,60,0.85
    expect: {dc: pass, 1: fail, 3: fail}

  - name: A test on shaft power needs no wattmeters
    rule: wattmeters
    without: [guarantee.overall_efficiency]
    expect: not-applicable
