# 9.5: what the report must hold.

defaults:
  given:
    test.place: Bay 2 (example)
    test.date: 2026-03-02
    test.procedure: Closed loop, throttled at the outlet
    test.chief_of_tests: Chief of tests (example)
    pump.manufacturer: Example Pumps
    pump.type: SC 100
    pump.serial: '00123'
    driver.type: Induction motor
    instruments: [{name: Meter, measures: flow, certificate: C-1, calibrated: 2026-01-05}]

examples:
  - name: A full record passes
    rule: report-contents
    expect: pass

  - name: The place of the test must be given
    rule: report-contents
    without: [test.place]
    expect: undetermined

  - name: The serial number must be given
    rule: report-contents
    without: [pump.serial]
    expect: undetermined

  - name: The drive must be described
    rule: report-contents
    without: [driver.type]
    expect: undetermined

  - name: The procedure must be described
    rule: report-contents
    without: [test.procedure]
    expect: undetermined

  - name: The chief of tests must be named
    rule: report-contents
    without: [test.chief_of_tests]
    expect: undetermined

  - name: Each instrument needs its calibration data
    rule: report-contents
    given:
      instruments: [{name: Meter, measures: flow}]
    expect: undetermined
