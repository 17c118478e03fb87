# 6.2: head from gauges. At 180 m³/h the velocity heads are 0.1291 m (200 mm) and 2.0657 m (100 mm).

defaults:
  given:
    rig.inlet_diameter: 200 mm
    rig.outlet_diameter: 100 mm
    rig.inlet_gauge_height: 0.2 m
    rig.outlet_gauge_height: 0.7 m
  readings: |
    flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa]
    180,-19.62,392.4

examples:
  - name: Total head is the rise in height, pressure head and velocity head
    # (0.7 + 40 + 2.0657) − (0.2 − 2 + 0.1291)
    quantity: head
    expect: 44.437 m

  - name: A head that is stated is taken as it is
    quantity: head
    readings: |
      flow [m3/h],head [m]
      180,50
    expect: 50.00 m

  - name: A gauge needs its height
    quantity: head
    without: [rig.outlet_gauge_height]
    expect: unknown

  - name: Swapped gauges are refused
    quantity: head
    readings: |
      flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa]
      180,392.4,-19.62
    expect: refused

  - name: An absolute inlet gauge has the barometer taken off
    # 0.2 + (80.38 − 100) / 9.81 + 0.1291
    quantity: inlet_head
    given: {test.barometric_pressure: 100 kPa}
    readings: |
      flow [m3/h],inlet_absolute_pressure [kPa]
      180,80.38
    expect: -1.671 m

  - name: An absolute gauge needs the barometer, even where the rig has a sump level
    quantity: inlet_head
    given: {rig.inlet_level: 1 m}
    readings: |
      flow [m3/h],inlet_absolute_pressure [kPa]
      180,80.38
    expect: unknown

  - name: A vacuum is a pressure below the atmosphere's
    # 0.2 − 19.62 / 9.81 + 0.1291
    quantity: inlet_head
    readings: |
      flow [m3/h],inlet_vacuum [kPa]
      180,19.62
    expect: -1.671 m

  - name: An inlet gauge may read in head of the liquid
    # 0.2 − 2 + 0.1291
    quantity: inlet_head
    readings: |
      flow [m3/h],inlet_gauge_head [m]
      180,-2
    expect: -1.671 m

  - name: An absolute outlet gauge has the barometer taken off
    # 0.7 + (492.4 − 100) / 9.81 + 2.0657
    quantity: outlet_head
    given: {test.barometric_pressure: 100 kPa}
    readings: |
      flow [m3/h],outlet_absolute_pressure [kPa]
      180,492.4
    expect: 42.766 m

  - name: An outlet gauge may read in head of the liquid
    # 0.7 + 40 + 2.0657
    quantity: outlet_head
    readings: |
      flow [m3/h],outlet_gauge_head [m]
      180,40
    expect: 42.766 m

  - name: No gauge reads beyond a perfect vacuum
    # 0.2 − 10 + 0.1291
    quantity: inlet_head
    given: {test.barometric_pressure: 100 kPa}
    readings: |
      flow [m3/h],inlet_pressure [kPa]
      180,$x
    expect: {-98.1: -9.671 m, -100: unknown, -101: refused}

  - name: With no barometer, a vacuum beyond any atmosphere is still refused
    quantity: inlet_head
    readings: |
      flow [m3/h],inlet_gauge_head [m]
      180,-12
    expect: refused

  - name: With air in the inlet line the tapping's height counts
    # −0.1 − 2 + 0.1291
    quantity: inlet_head
    given: {rig.inlet_line: $x, rig.inlet_tapping_height: -0.1 m}
    expect: {air: -1.971 m, liquid: -1.671 m}

  - name: With air in the outlet line the tapping's height counts
    # 0.3 + 40 + 2.0657
    quantity: outlet_head
    given: {rig.outlet_line: air, rig.outlet_tapping_height: 0.3 m}
    expect: 42.366 m

  - name: A line full of air needs that height
    quantity: inlet_head
    given: {rig.inlet_line: air}
    expect: unknown
