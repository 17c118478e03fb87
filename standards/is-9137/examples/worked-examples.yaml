# 9.6: the standard's four examples. ΔH, ΔQ and efficiency are taken as the standard prints them,
# read off its graphs, so these try the rules apart from the drawing of the curve.

examples:
  - name: Example 1 has a sum of 1.13
    quantity: tolerance_sum
    given: &duty-1
      guarantee.flow: 1000 m3/h
      guarantee.head: 50 m
      guarantee.speed: 1480 rpm
      guarantee.efficiency: 80 %
      test.speed: 1480 rpm
      head_distance: 2.5 m
      flow_distance: 100 m3/h
      tested_efficiency: 77 %
    readings: &table-1 |
      flow [m3/h],head [m],power [kW]
      0,55,
      300,54,127.5
      600,53.5,146
      900,50,162
      1000,47.5,166
      1200,39,170
    expect: 1.13  # 0.64 + 0.49

  - name: Example 1 meets its flow and head
    rule: flow-head
    given: *duty-1
    readings: *table-1
    expect: pass

  - name: Example 1 meets its efficiency, with 77 % against 76 %
    rule: efficiency
    given: *duty-1
    readings: *table-1
    expect: pass

  - name: Example 2 has a sum of 0.5669
    quantity: tolerance_sum
    given: &duty-2
      guarantee.flow: 200 m3/h
      guarantee.head: 25 m
      guarantee.speed: 1480 rpm
      guarantee.efficiency: 70 %
      test.speed: 1480 rpm
      head_distance: 1.5 m
      flow_distance: 40 m3/h
      tested_efficiency: 68.5 %
    readings: &table-2 |
      flow [m3/h],head [m],power [kW]
      0,26.5,
      50,27,15.5
      100,26.5,16.4
      150,25.5,17.3
      200,23.5,18.2
      250,21,19
      300,17,19.6
    expect: 0.5669  # 0.4444 + 0.1225

  - name: Example 2 misses its flow and head
    rule: flow-head
    given: *duty-2
    readings: *table-2
    expect: fail

  - name: Example 2 meets its efficiency, with 68.5 % against 66.5 %
    rule: efficiency
    given: *duty-2
    readings: *table-2
    expect: pass

  - name: Example 3 has a sum of 1.162
    quantity: tolerance_sum
    given: &duty-3
      guarantee.flow: 6000 m3/h
      guarantee.head: 41 m
      guarantee.speed: 555 rpm
      guarantee.efficiency: 85 %
      guarantee.max_power: 828 kW
      test.speed: 555 rpm
      head_distance: 2 m
      flow_distance: 600 m3/h
      tested_efficiency: 84.5 %
    readings: &table-3 |
      flow [m3/h],head [m],power [kW]
      0,50,
      2000,49,562.17
      4000,47.5,704.37
      6000,43,836.90
      8000,36,881.73
      9000,32,891.75
    expect: 1.162  # 0.6724 + 0.49

  - name: Example 3 meets its flow and head
    rule: flow-head
    given: *duty-3
    readings: *table-3
    expect: pass

  - name: Example 3 meets its efficiency, with 84.5 % against 80.75 %
    rule: efficiency
    given: *duty-3
    readings: *table-3
    expect: pass

  - name: Example 3 takes more than the agreed 828 kW
    rule: power
    given: *duty-3
    readings: *table-3
    expect: fail

  - name: Example 4 has a sum of 1.1925
    quantity: tolerance_sum
    given: &duty-4
      guarantee.flow: 300 m3/h
      guarantee.head: 7.5 m
      guarantee.speed: 1480 rpm
      guarantee.efficiency: 54 %
      test.speed: 1480 rpm
      head_distance: 1.0 m
      flow_distance: 20 m3/h
      tested_efficiency: 50 %
    readings: &table-4 |
      flow [m3/h],head [m],power [kW]
      0,15,
      50,14.5,9.88
      100,13.5,10.22
      150,12.5,10.87
      200,11.5,11.6
      250,10.5,11.72
      300,8.5,11.98
      325,6.5,12.8
    expect: 1.1925  # 0.09 + 1.1025

  - name: Example 4 meets its flow and head
    rule: flow-head
    given: *duty-4
    readings: *table-4
    expect: pass

  - name: Example 4 misses its efficiency, with 50 % against 51.3 %
    rule: efficiency
    given: *duty-4
    readings: *table-4
    expect: fail
