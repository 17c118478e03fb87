# 2.3, 7.2.2 and 9: the energies, the efficiency and the flow.

examples:
  - {name: Hydraulic energy is V × Δp, quantity: hydraulic_energy, expect: 981.00 J/kg}
  - {name: Mechanical energy adds the temperature term, quantity: mechanical_energy, expect: 1226.25 J/kg}
  - {name: Efficiency is their ratio, quantity: efficiency, expect: 80.000 %}
  - {name: Head is the hydraulic energy over g, quantity: head, expect: 100.00 m}

  - name: Height enters both energies
    quantity: efficiency
    given: {rig.outlet_gauge_height: 2 m}
    expect: 80.315 %  # 1000.62 / 1245.87

  - name: So does velocity, at 3.1831 and 12.7324 m/s
    quantity: efficiency
    given: {rig.outlet_diameter: 100 mm}
    expect: 81.167 %  # 1056.99 / 1302.24

  - name: An agreed recovery factor takes its share of 75.99 J/kg out of the mechanical energy
    quantity: mechanical_energy
    given: {rig.outlet_diameter: 100 mm, agreed.recovery_factor: $x}
    expect: {0.5: 1264.25 J/kg, 1: 1226.25 J/kg}

  - name: Recovery matters once the velocity term is over 0.5 % of the hydraulic energy
    rule: recovery
    given: {kinetic_energy: $x J/kg, hydraulic_energy: 1000 J/kg}
    expect: {4.9: pass, 5: pass, 5.1: fail, -5.1: fail}

  - name: An agreed factor answers that advice
    rule: recovery
    given: {rig.outlet_diameter: 100 mm, agreed.recovery_factor: 0.5}
    expect: not-applicable

  - name: An efficiency above 100 % is refused
    quantity: efficiency
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,360,0,981,-10
    expect: refused

  - name: Every point needs its rise in temperature, but for that at zero flow
    rule: temperature-rise
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,360,0,981,61.3125
      1500,$x,0,1100,
    expect: {0: pass, 100: undetermined}

  - name: The flow is solved from the power, less the external loss
    quantity: flow
    given: {agreed.external_loss: 1 kW}
    readings: |
      speed [rpm],power [kW],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,123.625,0,981,61.3125
    expect: 360.00 m3/h  # 122 625 W / 1226.25 J/kg

  - name: With unequal bores the solved flow carries its own velocity term
    quantity: flow
    given: {rig.outlet_diameter: 100 mm, agreed.recovery_factor: 0.5}
    readings: |
      speed [rpm],power [kW],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,126.4245,0,981,61.3125
    expect: 360.00 m3/h  # 126 424.5 W / 1264.245 J/kg

  - name: With neither flow nor power, equal bores still give the efficiency
    quantity: efficiency
    given: {rig.outlet_diameter: $x mm, agreed.external_loss: 1 kW}
    readings: &neither |
      speed [rpm],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,0,981,61.3125
    expect: {200: 80.000 %, 100: unknown}

  - {name: The report then says what was left out, rule: left-out, check: flow, readings: *neither, expect: fail}
  - {name: Nor can recirculation then be ruled out, rule: recirculation, readings: *neither, expect: undetermined}

  - name: Nor is the guarantee judged, since it holds at one flow
    rule: efficiency
    given: {guarantee.efficiency: 80 %}
    readings: *neither
    expect: undetermined
