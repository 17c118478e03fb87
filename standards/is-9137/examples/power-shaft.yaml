# 6.4 and 6.4.1: power from torque, and through a gear.

defaults:
  readings: |
    speed [rpm],flow [m3/h],head [m],torque [N m]
    1500,100,50,120

examples:
  - name: Efficiency is power out over power in
    # 1000 × 9.81 × 100/3600 × 50 = 13.625 kW
    quantity: efficiency
    readings: |
      speed [rpm],flow [m3/h],head [m],power [kW]
      1500,100,50,$x
    expect: {18: 75.69 %, 13: refused}

  - name: Power is torque times angular speed
    # 2π × 25 × 120
    quantity: power
    expect: 18.850 kW

  - name: Torque before a gear turns at the motor's speed and bears the gear's loss
    # 2π × 25/0.5 × 120 × 0.97
    quantity: power
    given: {rig.torque_at: $x, rig.gear_ratio: 0.5, rig.gear_efficiency: 97 %}
    expect: {pump: 18.850 kW, motor: 36.568 kW}

  - name: With a gear the rig must say where torque is measured
    quantity: power
    given: {rig.gear_ratio: 0.5, rig.gear_efficiency: 97 %}
    expect: unknown

  - name: Torque at the motor needs the gear's ratio
    quantity: power
    given: {rig.torque_at: motor, rig.gear_efficiency: 97 %}
    expect: unknown

  - name: A gear's efficiency multiplies the motor's output
    # 20 × 0.9 × 0.97
    quantity: power
    given: {driver.efficiency: 90 %, rig.gear_efficiency: 97 %}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: 17.46 kW

  - name: A gear's loss is taken off it
    # 20 × 0.9 − 0.5
    quantity: power
    given: {driver.efficiency: 90 %, rig.gear_loss: $x kW}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: {0.5: 17.50 kW, 19: refused}

  - name: A gear needs its loss
    quantity: power
    given: {driver.efficiency: 90 %, rig.gear_ratio: 0.5}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: unknown

  - name: A gear's loss may be given in one way only
    quantity: power
    given: {driver.efficiency: 90 %, rig.gear_loss: 0.5 kW, rig.gear_efficiency: 97 %}
    readings: |
      speed [rpm],flow [m3/h],head [m],motor_power [kW]
      1500,100,50,20
    expect: unknown

  - name: With nothing read there is no power
    quantity: power
    readings: |
      flow [m3/h],head [m]
      100,50
    expect: unknown
