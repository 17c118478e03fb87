# A trim without a new test, for which the 1999 edition is followed.

defaults:
  given:
    pump.impeller_diameter: 200 mm
    pump.trimmed_diameter: 190 mm
    pump.inlet_edge_diameter: 100 mm
    type_number: 0.5

examples:
  - name: The cut may be 5 %
    rule: trim
    given: {pump.trimmed_diameter: $x mm}
    expect: {189.9: fail, 190: pass, 190.1: pass}

  - name: The type number may be 1.5
    rule: trim
    given: {type_number: $x}
    expect: {1.49: pass, 1.5: pass, 1.51: fail}

  # R² = (190² − 100²) / (200² − 100²) = 0.87, and the first point has 50 m³/h and 60 m.
  - name: Flow goes with R
    quantity: translated_flow
    expect: 46.637 m3/h

  - name: Head goes with R²
    quantity: translated_head
    expect: 52.200 m

  - name: Efficiency is unchanged up to a cut of 3 %
    quantity: trim_efficiency_factor
    given: {pump.trimmed_diameter: $x mm}
    expect: {193.9: unknown, 194: 1.000, 194.1: 1.000}

  - name: And up to a type number of 1
    quantity: trim_efficiency_factor
    given: {pump.trimmed_diameter: 196 mm, type_number: $x}
    expect: {0.99: 1.000, 1: 1.000, 1.01: unknown}

  - name: Beyond that, the parties agree the change
    quantity: trim_efficiency_factor
    given: {agreed.trim_efficiency_ratio: 0.98}
    expect: 0.980

  - name: An impeller cannot grow
    rule: trim
    given: {pump.trimmed_diameter: 201 mm}
    expect: refused

  - name: The results are marked as calculated
    rule: calculated
    expect: fail
