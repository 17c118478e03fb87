# Appendix B: pre-swirl. The loss from the sump is 0.4 m at 100 m³/h, and the inlet head reads 2 m.

defaults:
  given: {tapping_inlet_head: 2 m, rig.preswirl_below: 80 m3/h}
  readings: |
    flow [m3/h],upstream_loss [m]
    50,-0.2
    100,0.4
    150,0.9

examples:
  - name: A loss short of the square law shows how high the gauge reads
    # At 50 m³/h the law gives 0.1 m: 2 + (−0.2 − 0.1)
    quantity: inlet_head
    readings: |
      flow [m3/h],upstream_loss [m]
      50,$x
      100,0.4
      150,0.9
    expect: {-0.2: 1.700 m, 0.1: 2.000 m, '': unknown}

  - name: From the onset upwards nothing is corrected
    quantity: inlet_head
    given: {rig.preswirl_below: $x m3/h}
    expect: {50: 2.000 m, 51: 1.700 m}

  - name: The onset must be stated
    quantity: inlet_head
    without: [rig.preswirl_below]
    expect: unknown

  - name: The square law needs a reading above the onset
    quantity: inlet_head
    given: {rig.preswirl_below: 160 m3/h}
    expect: unknown

  - name: A differential gauge is not corrected, so gives no head
    quantity: head
    given: {rig.inlet_diameter: 200 mm, rig.outlet_diameter: 200 mm}
    readings: |
      flow [m3/h],upstream_loss [m],differential_pressure [kPa]
      50,-0.2,500
      100,0.4,450
    expect: unknown
