# A trim after the test.

examples:
  - name: A trim after the test is not allowed for
    rule: as-tested
    given: {pump.impeller_diameter: 250 mm, pump.trimmed_diameter: 245 mm}
    expect: fail

  - name: An impeller that is delivered as tested raises no question
    rule: as-tested
    expect: not-applicable
