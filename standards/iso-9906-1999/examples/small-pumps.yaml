# Annex A: pumps with a driver input below 10 kW.

defaults:
  given: {contract.grade: A2}

examples:
  - name: The tolerance on efficiency is 10 (1 − P / 10 kW) + 7 %
    quantity: efficiency_tolerance
    given: {driver_input: $x kW}
    expect: {1: 16.000 %, 4: 13.000 %, 9: 8.000 %}

  - name: The tolerance on power is the root sum of squares of 7 % and that
    # √305, √218 and √113
    quantity: power_tolerance
    given: {driver_input: $x kW}
    expect: {1: 17.464 %, 4: 14.765 %, 9: 10.630 %}

  - name: At 5 kW efficiency may fall short by 12 %
    rule: efficiency
    given: {driver_input: 5 kW, guarantee.efficiency: 60 %, tested_efficiency: $x %}
    expect: {52.79: fail, 52.8: pass, 52.81: pass}

  - name: At 5 kW power may be higher by √193 %
    # 4 × 1.138924 = 4.555698
    rule: power
    given: {driver_input: 5 kW, guarantee.power: 4 kW, tested_power: $x kW}
    expect: {4.5556: pass, 4.5557: fail}

  - name: The power is the driver's input, not the pump's
    quantity: small_pump_power
    given: {guarantee.power: 4 kW, driver.efficiency: 80 %}
    expect: 5.000 kW

  - name: The grade is for 1 kW to less than 10 kW
    rule: small-pump
    given: {driver_input: $x kW}
    expect: {0.99: fail, 1: pass, 1.01: pass, 9.99: pass, 10: fail, 10.01: fail}

  - name: Without the driver's input the grade is not shown to apply
    rule: small-pump
    given: {guarantee.power: 4 kW}
    expect: undetermined

  - name: An agreed tolerance takes the place of the formula
    quantity: efficiency_tolerance
    given: {driver_input: 5 kW, agreed.efficiency_tolerance: 4 %}
    expect: 4.000 %

  - name: Other grades have no bound on power
    rule: small-pump
    given: {contract.grade: '2'}
    expect: not-applicable
