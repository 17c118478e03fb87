# 4.4: pumps with a shaft power up to 10 kW.

defaults:
  given: {contract.grade: small, guarantee.power: 5 kW}

examples:
  - name: A small pump takes up to 10 kW
    rule: small-pump
    given: {guarantee.power: $x kW}
    expect: {9.99: pass, 10: pass, 10.01: fail}

  - name: The tolerance on efficiency is 10 (1 − P/10) + 7 %
    quantity: efficiency_tolerance
    given: {guarantee.power: $x kW}
    expect: {1: 16.00 %, 5: 12.00 %, 10: 7.00 %}

  - name: That on power is the root sum of squares of it and 7 %
    quantity: power_tolerance
    given: {guarantee.power: $x kW}
    expect: {1: 17.464 %, 5: 13.892 %, 10: 9.899 %}

  - name: At 5 kW, 60 % may fall to 52.8 %
    rule: efficiency
    given: {guarantee.efficiency: 60 %, efficiency: $x %}
    expect: {52.79: fail, 52.8: pass, 52.81: pass}

  - name: And 5 kW may rise to 5.6946 kW
    rule: power
    given: {guarantee.head: 10 m}
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,50,12,$x
      1500,100,10,$x
      1500,150,8,$x
    expect: {5.694: pass, 5.695: fail}

  - name: Other grades have no bound on power
    rule: small-pump
    given: {contract.grade: 3B}
    expect: not-applicable
