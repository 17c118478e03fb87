# 2.3, 3 and Annex B: water's properties, and those of another liquid.

examples:
  - name: Water throttled from 20 bar warms by a × Δp / c_p, and gains no energy
    quantity: mechanical_energy
    without: &stated [liquid.density, liquid.specific_heat, liquid.isothermal_coefficient]
    given: {head: 100 m}  # A pump's head cannot be negative.
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,360,2000,0,449.4
    expect: 0 J/kg  # Of terms of 1880 J/kg. The rise is that at constant IAPWS-95 enthalpy.

  - name: Ice is refused
    quantity: efficiency
    without: *stated
    given: {liquid.temperature: -1 degC}
    expect: refused

  - name: Vapour is refused; at 120 °C water boils below 97 kPa gauge
    quantity: subcooling
    without: *stated
    given: {liquid.temperature: 120 degC}
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,360,90,1000,200
    expect: refused

  - name: The tables of water end at 275 °C
    quantity: water_temperature
    without: *stated
    given: {liquid.temperature: $x degC}
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,360,7000,9000,600
    expect: {274: 274 degC, 275: 275 degC, 276: unknown}

  - name: They also end at 300 bar
    quantity: water_temperature
    without: *stated
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,360,0,$x,2000
    expect: {29900: 20 degC, 30000: 20 degC, 30100: unknown}

  - name: Without a barometer the atmosphere is the standard one
    quantity: mean_pressure
    expect: 591.825 kPa

  - name: The code vouches for mean properties up to 150 °C
    rule: hot-water
    given: {liquid.temperature: $x degC}
    expect: {149: pass, 150: pass, 151: fail}

  - name: Another liquid goes by its stated properties, even below 0 °C
    quantity: efficiency
    given:
      liquid.name: Oil
      liquid.temperature: -10 degC
      liquid.density: 800 kg/m3
      liquid.specific_heat: 2 kJ/kg/K
      liquid.isothermal_coefficient: 0.0009 m3/kg
    readings: |
      speed [rpm],flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa],temperature_rise [mK]
      1500,360,0,1000,350
    expect: 78.125 %  # 1250 / (900 + 700)

  - name: Water's properties never stand in for those of another liquid
    quantity: efficiency
    without: [liquid.specific_heat, liquid.isothermal_coefficient]
    given: {liquid.name: Sea water}
    expect: unknown

  - name: Nor for those of an unnamed liquid as dense as sea water
    quantity: efficiency
    without: [liquid.specific_heat, liquid.isothermal_coefficient]
    given: {liquid.density: 1025 kg/m3}
    expect: unknown
