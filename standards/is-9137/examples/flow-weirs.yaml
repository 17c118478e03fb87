# 6.1.4: flow over a thin-plate weir. The formulas of Shen and Rehbock take g as 9.806 65 m/s².

defaults:
  readings: |
    head [m],weir_head [mm]
    50,200

examples:
  - name: A calibrated notch follows the five-halves power
    # 8/15 × 0.58 × tan 45° × √(2 × 9.81) × 0.2^2.5
    quantity: flow
    given: {rig.weir: {shape: v-notch, angle: 90 deg, discharge_coefficient: 0.58}}
    readings: |
      head [m],weir_head [mm]
      50,$x
    expect: {0: 0.00 l/s, 200: 24.51 l/s}

  - name: A calibrated rectangle follows the three-halves power
    # 2/3 × 0.62 × 0.5 × √(2 × 9.81) × 0.2^1.5
    quantity: flow
    given: {rig.weir: {shape: $x, width: 0.5 m, discharge_coefficient: 0.62}}
    expect: {rectangular: 81.88 l/s, full-width: 81.88 l/s}

  - name: A contracted rectangle needs its coefficient
    quantity: flow
    given: {rig.weir: {shape: rectangular, width: 0.5 m}}
    expect: unknown

  - name: Shen's formula holds from a head of 50 mm
    # 0.575 × tan 30° × √g × (h + 0.0012)^2.5
    quantity: flow
    given: {rig.weir: {shape: v-notch, angle: 60 deg}}
    readings: |
      head [m],weir_head [mm]
      50,$x
    expect: {49: unknown, 50: 0.6167 l/s, 200: 18.88 l/s}

  - name: It holds for notches of 20° to 100°
    # C = 0.59, 0.5775 and 0.58; 2.8, 1 and 1 mm are added to the head
    quantity: flow
    given: {rig.weir: {shape: v-notch, angle: $x deg}}
    expect: {19: unknown, 20: 6.034 l/s, 90: 32.76 l/s, 100: 39.21 l/s, 101: unknown}

  - name: It needs a channel wider than 0.9 m
    quantity: flow
    given: {rig.weir: {shape: v-notch, angle: 60 deg, width: $x m}}
    expect: {0.89: unknown, 0.9: unknown, 0.91: 18.88 l/s}

  - name: It needs the vertex more than 0.45 m above the floor
    quantity: flow
    given: {rig.weir: {shape: v-notch, angle: 60 deg, crest_height: $x m}}
    readings: |
      head [m],weir_head [mm]
      50,100
    expect: {0.44: unknown, 0.45: unknown, 0.46: 3.387 l/s}

  - name: It needs a head of at most 0.4 times that height
    quantity: flow
    given: {rig.weir: {shape: v-notch, angle: 60 deg, crest_height: 0.5 m}}
    readings: |
      head [m],weir_head [mm]
      50,$x
    expect: {190: 16.62 l/s, 200: 18.88 l/s, 201: unknown}

  - name: Rehbock's formula holds between heads of 30 and 750 mm
    # 2/3 × √(2g) × (0.602 + 0.0832 h/p) × b × (h + 0.00125)^1.5
    quantity: flow
    given: {rig.weir: {shape: full-width, width: 1 m, crest_height: 1 m}}
    readings: |
      head [m],weir_head [mm]
      50,$x
    expect: {29: unknown, 30: unknown, 31: 10.34 l/s, 749: 1275 l/s, 750: unknown, 751: unknown}

  - name: It needs a head below the height of the crest
    quantity: flow
    given: {rig.weir: {shape: full-width, width: 1 m, crest_height: 0.4 m}}
    readings: |
      head [m],weir_head [mm]
      50,$x
    expect: {399: 512.1 l/s, 400: unknown}

  - name: It needs a width above 0.3 m
    quantity: flow
    given: {rig.weir: {shape: full-width, width: $x m, crest_height: 1 m}}
    expect: {0.29: unknown, 0.3: unknown, 0.31: 51.12 l/s}

  - name: It needs a crest above 0.3 m
    quantity: flow
    given: {rig.weir: {shape: full-width, width: 1 m, crest_height: $x m}}
    expect: {0.3: unknown, 0.31: 174.8 l/s}
