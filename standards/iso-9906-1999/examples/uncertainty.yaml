# 6.2: overall uncertainty.

examples:
  - name: In grade 1 the uncertainty of flow may be 2.0 %
    rule: uncertainty
    check: flow
    given: {contract.grade: '1', instruments: [{name: Instrument, measures: flow, error: $x %}]}
    expect: {1.99: pass, 2: pass, 2.01: fail}

  - name: In grade 2 the uncertainty of flow may be 3.5 %
    rule: uncertainty
    check: flow
    given: {contract.grade: '2', instruments: [{name: Instrument, measures: flow, error: $x %}]}
    expect: {3.49: pass, 3.5: pass, 3.51: fail}

  - name: In grade 1 the uncertainty of head may be 1.5 %
    rule: uncertainty
    check: head
    given: {contract.grade: '1', instruments: [{name: Instrument, measures: head, error: $x %}]}
    expect: {1.49: pass, 1.5: pass, 1.51: fail}

  - name: In grade 2 the uncertainty of head may be 3.5 %
    rule: uncertainty
    check: head
    given: {contract.grade: '2', instruments: [{name: Instrument, measures: head, error: $x %}]}
    expect: {3.49: pass, 3.5: pass, 3.51: fail}

  - name: In grade 1 the uncertainty of speed may be 0.5 %
    rule: uncertainty
    check: speed
    given: {contract.grade: '1', instruments: [{name: Instrument, measures: speed, error: $x %}]}
    expect: {0.49: pass, 0.5: pass, 0.51: fail}

  - name: In grade 2 the uncertainty of speed may be 2.0 %
    rule: uncertainty
    check: speed
    given: {contract.grade: '2', instruments: [{name: Instrument, measures: speed, error: $x %}]}
    expect: {1.99: pass, 2: pass, 2.01: fail}

  - name: In grade 1 the uncertainty of torque may be 1.4 %
    rule: uncertainty
    check: torque
    given: {contract.grade: '1', instruments: [{name: Instrument, measures: torque, error: $x %}]}
    readings: |
      speed [rpm],flow [m3/h],head [m],torque [N m]
      1500,100,50,115
    expect: {1.39: pass, 1.4: pass, 1.41: fail}

  - name: In grade 2 the uncertainty of torque may be 3.0 %
    rule: uncertainty
    check: torque
    given: {contract.grade: '2', instruments: [{name: Instrument, measures: torque, error: $x %}]}
    readings: |
      speed [rpm],flow [m3/h],head [m],torque [N m]
      1500,100,50,115
    expect: {2.99: pass, 3: pass, 3.01: fail}

  - name: In grade 1 the uncertainty of driver input may be 1.5 %
    rule: uncertainty
    check: motor-power
    given:
      contract.grade: '1'
      guarantee.overall_efficiency: 65 %
      instruments: [{name: Instrument, measures: motor_power, error: $x %}]
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: {1.49: pass, 1.5: pass, 1.51: fail}

  - name: In grade 2 the uncertainty of driver input may be 3.5 %
    rule: uncertainty
    check: motor-power
    given:
      contract.grade: '2'
      guarantee.overall_efficiency: 65 %
      instruments: [{name: Instrument, measures: motor_power, error: $x %}]
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: {3.49: pass, 3.5: pass, 3.51: fail}

  - name: In grade 1 the uncertainty of pump input may be 1.5 %
    rule: uncertainty
    check: power
    given: {contract.grade: '1', instruments: [{name: Instrument, measures: power, error: $x %}]}
    expect: {1.49: pass, 1.5: pass, 1.51: fail}

  - name: In grade 2 the uncertainty of pump input may be 3.5 %
    rule: uncertainty
    check: power
    given: {contract.grade: '2', instruments: [{name: Instrument, measures: power, error: $x %}]}
    expect: {3.49: pass, 3.5: pass, 3.51: fail}

  - name: In grade 1 the uncertainty of pump input from motor efficiency may be 2.0 %
    rule: uncertainty
    check: power
    given: {contract.grade: '1', driver.efficiency: 90 %, power_error: $x %}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: {1.99: pass, 2: pass, 2.01: fail}

  - name: In grade 2 the uncertainty of pump input from motor efficiency may be 4.0 %
    rule: uncertainty
    check: power
    given: {contract.grade: '2', driver.efficiency: 90 %, power_error: $x %}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: {3.99: pass, 4: pass, 4.01: fail}

  - name: In grade 1 the uncertainty of efficiency may be 2.9 %
    rule: uncertainty
    check: efficiency
    given: {contract.grade: '1', efficiency_uncertainty: $x %}
    expect: {2.89: pass, 2.9: pass, 2.91: fail}

  - name: In grade 2 the uncertainty of efficiency may be 6.1 %
    rule: uncertainty
    check: efficiency
    given: {contract.grade: '2', efficiency_uncertainty: $x %}
    expect: {6.09: pass, 6.1: pass, 6.11: fail}

  - name: In grade 1 the uncertainty of efficiency from motor efficiency may be 3.2 %
    rule: uncertainty
    check: efficiency
    given: {contract.grade: '1', driver.efficiency: 90 %, efficiency_uncertainty: $x %}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: {3.19: pass, 3.2: pass, 3.21: fail}

  - name: In grade 2 the uncertainty of efficiency from motor efficiency may be 6.4 %
    rule: uncertainty
    check: efficiency
    given: {contract.grade: '2', driver.efficiency: 90 %, efficiency_uncertainty: $x %}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: {6.39: pass, 6.4: pass, 6.41: fail}

  - name: In grade 1 the uncertainty of overall efficiency may be 2.9 %
    rule: uncertainty
    check: overall-efficiency
    given: {contract.grade: '1', guarantee.overall_efficiency: 65 %, overall_efficiency_uncertainty: $x %}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: {2.89: pass, 2.9: pass, 2.91: fail}

  - name: In grade 2 the uncertainty of overall efficiency may be 6.1 %
    rule: uncertainty
    check: overall-efficiency
    given: {contract.grade: '2', guarantee.overall_efficiency: 65 %, overall_efficiency_uncertainty: $x %}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: {6.09: pass, 6.1: pass, 6.11: fail}

  - name: The errors of flow, head, torque and speed make up that of efficiency
    # √8.46
    quantity: efficiency_uncertainty
    given: {flow_error: 2 %, head_error: 1.5 %, torque_error: 1.4 %, speed_error: 0.5 %}
    readings: |
      speed [rpm],flow [m3/h],head [m],torque [N m]
      1500,100,50,115
    expect: 2.909 %

  - name: Scatter adds Student's t times the standard deviation of the mean
    # √(2² + (4.3027 × 1 / √3)²)
    quantity: flow_uncertainty
    given: {flow_error: 2 %}
    readings: |
      point,speed [rpm],flow [m3/h],head [m]
      A,1500,99,50
      A,1500,100,50
      A,1500,101,50
    expect: 3.189 %
