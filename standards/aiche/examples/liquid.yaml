# 203.0 and 205.0 to 207.0.

defaults:
  given: {liquid.dynamic_viscosity: 2 cP, liquid.vapour_pressure: 2 psi}

examples:
  - name: Specific gravity is against water of 999 kg/m³
    quantity: density
    given: {liquid.specific_gravity: $x}
    expect: {0.8: 799.2 kg/m3, 1.84: 1838.2 kg/m3}

  - name: A stated density goes before it
    quantity: density
    given: {liquid.density: 790 kg/m3}
    expect: 790.0 kg/m3

  # 0.002 / 799.2
  - name: Dynamic viscosity is divided by the density
    quantity: viscosity
    expect: 2.503 cSt

  - name: Specific gravity, viscosity and vapour pressure describe a liquid
    rule: liquid
    expect: pass

  - name: Water's vapour pressure is not lent to another liquid
    rule: liquid
    given: {liquid.temperature: 20 degC}
    without: [liquid.vapour_pressure]
    expect: undetermined

  - name: Nor is its viscosity
    rule: liquid
    given: {liquid.temperature: 20 degC}
    without: [liquid.dynamic_viscosity]
    expect: undetermined

  - name: The liquid must be Newtonian
    rule: attestations
    given: {attestations.steady: yes, attestations.newtonian: $x}
    expect: {'yes': pass, 'no': fail}

  - name: That is not assumed
    rule: attestations
    given: {attestations.steady: yes}
    expect: undetermined

  - name: Water needs only the declaration on gas and turbulence
    rule: attestations
    given: {liquid.specific_gravity: 1, attestations.steady: $x}
    expect: {'yes': pass, 'no': fail}

  - name: A density with no name and no temperature does not show that the liquid is water
    rule: attestations
    given: {liquid.density: 790 kg/m3, attestations.steady: yes}
    expect: undetermined
