# The liquid on the test bed.

quantities:
  temperature:
    label: Temperature of the liquid
    symbol: θ
    kind: temperature
    per: reading
    cases:
      read: {when: given(reading.temperature), formula: reading.temperature}
      stated: {formula: liquid.temperature}

  density:
    label: Density of the test liquid
    symbol: ρ
    kind: density
    per: reading
    cases:
      stated: {when: given(liquid.density), formula: liquid.density}
      water:
        when: given(temperature)
        label: water, by IAPWS-95
        formula: water_density(temperature)
      otherwise: {missing: 'liquid.density, or liquid.temperature for water'}
