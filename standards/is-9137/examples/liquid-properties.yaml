# Properties of the test liquid. The figures for water are those of the steam tables.

examples:
  - name: Water's density follows its temperature
    quantity: density
    without: [liquid.density]
    given: {liquid.temperature: $x degC}
    expect: {4: 1000.0 kg/m3, 20: 998.2 kg/m3, 80: 971.8 kg/m3}

  - name: So does its viscosity
    quantity: viscosity
    without: [liquid.density]
    given: {liquid.temperature: $x degC}
    expect: {20: 1.003 cSt, 40: 0.658 cSt}

  - name: So does its vapour pressure
    quantity: vapour_pressure
    without: [liquid.density]
    given: {liquid.temperature: $x degC}
    expect: {20: 2.339 kPa, 60: 19.95 kPa, 100: 101.4 kPa}

  - name: A temperature in the row is preferred
    quantity: density
    without: [liquid.density]
    readings: |
      flow [m3/h],head [m],temperature [degC]
      100,50,80
    expect: 971.8 kg/m3

  - name: With no temperature there is no density
    quantity: density
    without: [liquid.density, liquid.temperature]
    expect: unknown

  - name: Only plain water is known by its name
    quantity: density
    without: [liquid.density]
    given: {liquid.name: $x}
    expect: {Clean cold water: 998.2 kg/m3, Sea water: unknown, Water with glycol: unknown, Diesel: unknown}

  - name: The job may say outright whether it is water
    quantity: density
    without: [liquid.density]
    given: {liquid.name: Canal water, liquid.water: $x}
    expect: {yes: 998.2 kg/m3, no: unknown}

  - name: An unnamed liquid far from water's density has no viscosity of water
    quantity: viscosity
    given: {liquid.density: $x kg/m3}
    expect: {850: unknown, 1000: 1.003 cSt}

  - name: Nor has it water's vapour pressure
    quantity: vapour_pressure
    given: {liquid.density: 850 kg/m3}
    expect: unknown

  - name: Dynamic viscosity is divided by the density
    # 4 / 0.8
    quantity: viscosity
    given: {liquid.density: 800 kg/m3, liquid.dynamic_viscosity: 4 cP}
    expect: 5.000 cSt

  - name: A stated vapour pressure is taken as it is
    quantity: vapour_pressure
    given: {liquid.vapour_pressure: 30 kPa}
    expect: 30.00 kPa
