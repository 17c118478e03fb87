# 6.2: head from liquid columns, differential gauges and free surfaces.
# At 180 m³/h the velocity heads are 0.1291 m (200 mm) and 2.0657 m (100 mm).

defaults:
  given:
    rig.inlet_diameter: 200 mm
    rig.outlet_diameter: 100 mm
    rig.inlet_gauge_height: 0.2 m
    rig.outlet_gauge_height: 0.7 m
    rig.manometer_density: 13600 kg/m3
  readings: |
    flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa]
    180,-19.62,392.4

examples:
  - name: An inlet U-tube allows for the water over half its column
    # 0.2 − 0.2 × (13.6 − 0.5) + 0.1291; with air, 0 − 0.2 × 13.6 + 0.1291
    quantity: inlet_head
    given: {rig.inlet_line: $x, rig.inlet_tapping_height: 0 m}
    readings: |
      flow [m3/h],inlet_column [mm]
      180,-200
    expect: {liquid: -2.291 m, air: -2.591 m}

  - name: An outlet U-tube does likewise
    # 0.7 + 1 × (13.6 − 0.5) + 2.0657; with air, 0 + 13.6 + 2.0657
    quantity: outlet_head
    given: {rig.outlet_line: $x, rig.outlet_tapping_height: 0 m}
    readings: |
      flow [m3/h],outlet_column [mm]
      180,1000
    expect: {liquid: 15.866 m, air: 15.666 m}

  - name: A standpipe of the test liquid is no U-tube
    quantity: outlet_head
    given: {rig.manometer_density: 1000 kg/m3}
    readings: |
      flow [m3/h],outlet_column [mm]
      180,1000
    expect: unknown

  - name: A differential gauge needs no heights
    # 392.4 / 9.81 + 2.0657 − 0.1291
    quantity: head
    readings: |
      flow [m3/h],differential_pressure [kPa]
      180,392.4
    expect: 41.937 m

  - name: A differential column counts by the difference of densities
    # 1 × (13.6 − 1) + 2.0657 − 0.1291
    quantity: head
    readings: |
      flow [m3/h],differential_column [mm]
      180,1000
    expect: 14.537 m

  - name: Mercury takes its density from the room's temperature
    quantity: manometer_density
    without: [rig.manometer_density]
    given: {test.ambient_temperature: $x degC}
    expect: {0: 13595 kg/m3, 20: 13546 kg/m3}

  - name: With no temperature the manometer's liquid is unknown
    quantity: manometer_density
    without: [rig.manometer_density]
    expect: unknown

  - name: A free surface at the inlet has no velocity head
    # 0.7 + 40 + 2.0657 − 1.5
    quantity: head
    given: {rig.inlet_level: 1.5 m}
    readings: |
      flow [m3/h],outlet_pressure [kPa]
      180,392.4
    expect: 41.266 m

  - name: Between two free surfaces the head is the lift
    # 6 − (−2)
    quantity: head
    readings: |
      flow [m3/h],inlet_level [m],outlet_level [m]
      180,-2,6
    expect: 8.000 m

  - name: A blank gauge reading is not replaced by the sump level
    quantity: head
    given: {rig.inlet_level: 1.5 m}
    readings: |
      flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa]
      180,,392.4
      200,-20,380
    expect: unknown
