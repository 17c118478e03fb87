# 6.4.2 and 6.4.3: electrical power, cables and the motor's efficiency.

defaults:
  readings: |
    speed [rpm],flow [m3/h],head [m],motor_power [kW]
    1500,100,50,20

examples:
  - name: Two wattmeters add up with their signs
    quantity: motor_power
    readings: |
      speed [rpm],flow [m3/h],head [m],wattmeter_1 [kW],wattmeter_2 [kW]
      1500,100,50,22,$x
    expect: {8: 30.00 kW, -2: 20.00 kW, -23: refused, '': unknown}

  - name: Their multiplier applies to the sum
    # 2 × (22 + 8)
    quantity: motor_power
    given: {rig.wattmeter_constant: 2}
    readings: |
      speed [rpm],flow [m3/h],head [m],wattmeter_1 [kW],wattmeter_2 [kW]
      1500,100,50,22,8
    expect: 60.00 kW

  - name: Volts and amperes give power by the kind of supply
    # √3 × 400 × 40 × 0.85; 400 × 40 × 0.85; 400 × 40
    quantity: motor_power
    given: {rig.phases: $x}
    readings: |
      speed [rpm],flow [m3/h],head [m],voltage [V],current [A],power_factor
      1500,100,50,400,40,0.85
    expect: {3: 23.556 kW, 1: 13.600 kW, dc: 16.000 kW}

  - name: The kind of supply is never assumed
    quantity: motor_power
    readings: |
      speed [rpm],flow [m3/h],head [m],voltage [V],current [A],power_factor
      1500,100,50,400,40,0.85
    expect: unknown

  - name: One voltage may stand for all readings
    quantity: motor_power
    given: {rig.phases: dc, test.voltage: 400 V}
    readings: |
      speed [rpm],flow [m3/h],head [m],current [A]
      1500,100,50,40
    expect: 16.000 kW

  - name: A stated cable loss is taken off
    # 13.625 / (20 − 0.5)
    quantity: overall_efficiency
    given: {rig.cable_loss: 0.5 kW}
    expect: 69.87 %

  - name: Each conductor loses I²R
    # 20 kW − 3 × 40² × 0.1; with two conductors, 2 × 40² × 0.1
    quantity: motor_power
    given: {rig.phases: $x, rig.cable_resistance: 0.1 ohm}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW],current [A]
      1500,100,50,20,40
    expect: {3: 19.520 kW, 1: 19.680 kW, dc: 19.680 kW}

  - name: A cable's resistance needs the current
    quantity: motor_power
    given: {rig.phases: 3, rig.cable_resistance: 0.1 ohm}
    expect: unknown

  - name: A cable's loss may be given in one way only
    quantity: motor_power
    given: {rig.cable_loss: 0.5 kW, rig.cable_resistance: 0.1 ohm}
    expect: unknown

  - name: The motor's efficiency turns its input into the pump's
    # 20 × 0.9
    quantity: power
    given: {driver.efficiency: 90 %}
    expect: 18.00 kW

  - name: An efficiency in the row is preferred
    # 20 × 0.92
    quantity: power
    given: {driver.efficiency: 90 %}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW],motor_efficiency [%]
      1500,100,50,20,92
    expect: 18.40 kW

  - name: The motor's efficiency is never assumed
    quantity: power
    expect: unknown

  - name: The motor's table is read at its output, and never beyond its ends
    # η = 0.7 + 0.01 P with P in kW, so P = 0.7 P_gr / (1 − 0.01 P_gr)
    quantity: power
    given:
      driver.power: 20 kW
      driver.efficiency_by_load: [{load: 50 %, efficiency: 80 %}, {load: 100 %, efficiency: 90 %}]
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,$x
    expect: {12.4: unknown, 12.5: 10.000 kW, 18.75: 16.154 kW, 22.222: 20.00 kW, 22.3: unknown}
