# In place of the shared examples, since head here always comes from pressures.

examples:
  - name: A slip in one outlet pressure brings advice
    rule: off-trend
    check: head
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [bar],outlet_pressure [bar],temperature [degC],temperature_rise [mK]
      1500,60,0,5.1,20,40
      1500,80,0,4.9,20,40
      1500,100,0,$x,20,40
      1500,120,0,4.5,20,40
      1500,140,0,4.3,20,40
    expect: {4.7: pass, 7.4: fail}
