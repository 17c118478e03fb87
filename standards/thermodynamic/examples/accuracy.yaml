# 5.4 and 7.1.1: Tables 5.2 to 5.5, the budget and the calorimeter. The head is 100 m.

examples:
  - name: Class B allows instruments 1.0 % on head
    rule: instruments
    check: head
    given: {contract.grade: B, instruments: [{name: Instrument, measures: head, error: $x %}]}
    expect: {0.99: pass, 1: pass, 1.01: fail}

  - name: Class B allows instruments 0.35 % on speed
    rule: instruments
    check: speed
    given: {contract.grade: B, instruments: [{name: Instrument, measures: speed, error: $x %}]}
    expect: {0.34: pass, 0.35: pass, 0.36: fail}

  - name: Class B allows instruments 0.1 K on temperature
    rule: instruments
    check: temperature
    given: {contract.grade: B, instruments: [{name: Instrument, measures: temperature, temperature_error: $x K}]}
    expect: {0.09: pass, 0.1: pass, 0.11: fail}

  - name: Class B allows instruments H/25 mK on the rise
    rule: instruments
    check: rise
    given: {contract.grade: B, instruments: [{name: Instrument, measures: temperature_rise, temperature_error: $x mK}]}
    expect: {3.9: pass, 4: pass, 4.1: fail}

  - name: Class B allows 1.5 % overall on head
    rule: uncertainty
    check: head
    given: {contract.grade: B, head_uncertainty: $x %}
    expect: {1.49: pass, 1.5: pass, 1.51: fail}

  - name: Class B allows 0.5 % overall on speed
    rule: uncertainty
    check: speed
    given: {contract.grade: B, speed_uncertainty: $x %}
    expect: {0.49: pass, 0.5: pass, 0.51: fail}

  - name: Class B allows 2.8 % overall on efficiency
    rule: uncertainty
    check: efficiency
    given: {contract.grade: B, efficiency_uncertainty: $x %}
    expect: {2.79: pass, 2.8: pass, 2.81: fail}

  - name: Class B is assured only above 35 m
    rule: low-head
    given: {contract.grade: B, duty_head: $x m}
    expect: {34.9: fail, 35: fail, 35.1: pass}

  - name: Class C allows instruments 2.5 % on head
    rule: instruments
    check: head
    given: {contract.grade: C, instruments: [{name: Instrument, measures: head, error: $x %}]}
    expect: {2.49: pass, 2.5: pass, 2.51: fail}

  - name: Class C allows instruments 1.4 % on speed
    rule: instruments
    check: speed
    given: {contract.grade: C, instruments: [{name: Instrument, measures: speed, error: $x %}]}
    expect: {1.39: pass, 1.4: pass, 1.41: fail}

  - name: Class C allows instruments 0.1 K on temperature
    rule: instruments
    check: temperature
    given: {contract.grade: C, instruments: [{name: Instrument, measures: temperature, temperature_error: $x K}]}
    expect: {0.09: pass, 0.1: pass, 0.11: fail}

  - name: Class C allows instruments H/10 mK on the rise
    rule: instruments
    check: rise
    given: {contract.grade: C, instruments: [{name: Instrument, measures: temperature_rise, temperature_error: $x mK}]}
    expect: {9.9: pass, 10: pass, 10.1: fail}

  - name: Class C allows 3.5 % overall on head
    rule: uncertainty
    check: head
    given: {contract.grade: C, head_uncertainty: $x %}
    expect: {3.49: pass, 3.5: pass, 3.51: fail}

  - name: Class C allows 2.0 % overall on speed
    rule: uncertainty
    check: speed
    given: {contract.grade: C, speed_uncertainty: $x %}
    expect: {1.99: pass, 2: pass, 2.01: fail}

  - name: Class C allows 5.0 % overall on efficiency
    rule: uncertainty
    check: efficiency
    given: {contract.grade: C, efficiency_uncertainty: $x %}
    expect: {4.99: pass, 5: pass, 5.01: fail}

  - name: Class C is assured only above 20 m
    rule: low-head
    given: {contract.grade: C, duty_head: $x m}
    expect: {19.9: fail, 20: fail, 20.1: pass}

  - {name: Uncertainties that nobody stated do not pass, rule: instruments, expect: undetermined}

  - name: The budget adds 1 % × (1 − 0.8) from head and 4000 × 0.002 / 1226.25 from the rise
    quantity: efficiency_uncertainty
    given: {head_error: 1 %, rise_error: 2 mK}
    expect: 0.682 %

  - name: The scatter of repeated sets counts as two standard deviations of their mean
    quantity: head_scatter
    readings: |
      point,speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1,1500,360,0,990,61
      1,1500,360,0,1000,61
      1,1500,360,0,1010,61
    expect: 1.155 %  # 2 × 1 % / √3

  - name: Throttling by 4 bar at 20 °C warms water by 89.9 mK, which class B must read within 4 mK
    rule: calorimeter
    given:
      contract.grade: B
      test.calorimeter: {inlet_pressure: 5 bar, outlet_pressure: 1 bar, temperature: 20 degC, temperature_rise: $x mK}
    expect: {85.7: fail, 86.1: pass, 93.7: pass, 94.1: fail}

  - {name: Thermometers that were not checked do not pass, rule: calorimeter, expect: undetermined}

  - name: A run with no throttling proves nothing
    rule: calorimeter
    given:
      test.calorimeter: {inlet_pressure: 1 bar, outlet_pressure: 1 bar, temperature: 20 degC, temperature_rise: $x mK}
    expect: {0: undetermined, 11: fail}

  - name: At 22.5 mK a bar, class C needs a drop of over 0.444 bar for the rise to exceed its 10 mK
    rule: calorimeter
    given:
      test.calorimeter: {inlet_pressure: $x bar, outlet_pressure: 1 bar, temperature: 20 degC, temperature_rise: 10 mK}
    expect: {1.44: undetermined, 1.45: pass}
