# Where the standard lets the parties agree otherwise, the contract can set a rule aside.

examples:
  - name: An agreement sets aside the range of speed, and leaves a test within it as a pass
    rule: test-speed
    given: {agreed.deviations.test-speed: The bed's motor allows only 40 % speed.}
    readings: &at-speed |
      speed [rpm],flow [m3/h],head [m]
      $x,40,8
    expect: {600: not-applicable, 1500: pass}

  - name: Under the 1978 text that agreement does not also stipulate the formula
    rule: translation-formula
    given: {contract.date: 1980-01-01, agreed.deviations.test-speed: Test at 40 % speed.}
    readings: *at-speed
    expect: {600: fail}

  - name: The formula is stipulated by an agreement of its own
    rule: translation-formula
    given: {contract.date: 1980-01-01, agreed.deviations.translation-formula: The affinity laws apply.}
    readings: *at-speed
    expect: {600: not-applicable}

  - name: The parties may agree on another supply (9.2.1)
    rule: supply
    without: [guarantee.speed]
    given:
      guarantee.frequency: 60 Hz
      guarantee.voltage: 440 V
      test.frequency: 50 Hz
      test.voltage: 400 V
      agreed.deviations.supply: Test on the 50 Hz mains.
    readings: |
      flow [m3/h],head [m]
      83,35
    expect: not-applicable

  - name: They may agree on another test liquid (4.2.3)
    rule: test-liquid
    given: {liquid.temperature: 60 degC, agreed.deviations.test-liquid: Test with hot water.}
    expect: not-applicable

  - name: They may agree that water stands in for a viscous liquid (8.2)
    rule: service-liquid
    given: {guarantee.viscosity: 50e-6 m2/s, agreed.deviations.service-liquid: The guarantee is restated for water.}
    expect: not-applicable

  - name: They may agree on other tappings (5.7.1)
    rule: tappings
    given: {agreed.deviations.tappings: The site's tappings are used.}
    expect: not-applicable

  - name: They may agree on unsteady running (5.10)
    rule: fluctuation
    given: {test.fluctuation.head: 10 %, agreed.deviations.fluctuation: Head may swing by 10 %.}
    expect: not-applicable
