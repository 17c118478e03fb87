# The day before each amendment, and its first day. The date is that of the contract.

defaults:
  given: {contract.date: $x}
  # At 60 % speed, with an efficiency of 75 %.
  readings: |
    speed [rpm],flow [m3/h],head [m],power [kW]
    900,60,18,3.924

examples:
  - name: Amendment 1 brings the efficiency correction; the formula before it is not held
    quantity: translated_efficiency
    expect: {1981-09-30: unknown, 1981-10-01: 77.08 %}  # 1 − 0.25 × 0.6^0.17

  - name: An agreed exponent serves on both sides of Amendment 1
    quantity: translated_efficiency
    given: {agreed.efficiency_exponent: 0.1}
    expect: {1981-09-30: 76.245 %, 1981-10-01: 76.245 %}

  - name: Amendment 2 names another standard for weirs, and a declaration serves for either
    rule: attestations
    check: weir
    given: {rig.weir.shape: v-notch, attestations.weir: yes}
    expect: {1983-12-31: pass, 1984-01-01: pass}

  - name: From Amendment 3, flow and head translate at any speed with no stipulation
    rule: translation-formula
    readings: &slow |
      speed [rpm],flow [m3/h],head [m]
      600,40,8
    expect: {1989-02-28: fail, 1989-03-01: not-applicable}

  - name: Amendment 3 leaves the range of speed in 5.8.1 as it was
    rule: test-speed
    readings: *slow
    expect: {1989-02-28: fail, 1989-03-01: fail}

  - name: Amendment 4 mends a figure, and changes no head
    quantity: head
    given:
      rig.inlet_diameter: 100 mm
      rig.outlet_diameter: 100 mm
      rig.inlet_gauge_height: 0 m
      rig.outlet_gauge_height: 0 m
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa]
      1500,100,-19.62,470.88
    expect: {1989-08-31: 50.00 m, 1989-09-01: 50.00 m}  # 490.5 kPa / 9.81
