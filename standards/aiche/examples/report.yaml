# Calibration and the report.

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
  - name: The test must fall within the calibration's validity
    rule: calibration
    given:
      test.date: $x
      instruments: [{name: Meter, measures: flow, calibrated: 2025-03-01, valid_until: 2026-02-28}]
    expect: {2025-02-28: fail, 2025-03-01: pass, 2026-02-28: pass, 2026-03-01: fail}

  - name: A full record passes
    rule: report-contents
    expect: pass

  - name: A record with no pump.serial is not complete
    rule: report-contents
    without: [pump.serial]
    expect: undetermined
