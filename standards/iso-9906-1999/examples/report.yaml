# 5.2: what the report holds, and what the chief of tests declares.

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
    pump.impeller_diameter: 300 mm
    attestations.arrangement: yes
    attestations.steady: yes
    attestations.methods: yes
    attestations.clean_water: yes

examples:
  - name: A full record passes
    rule: report-contents
    expect: pass

  - name: The impeller's diameter must be given
    rule: report-contents
    without: [pump.impeller_diameter]
    expect: undetermined

  - name: Four declarations cover an ordinary test, and one denial fails it
    rule: attestations
    given: {attestations.steady: $x}
    expect: {yes: pass, no: fail}

  - name: Silence is not a declaration
    rule: attestations
    without: [attestations.methods]
    expect: undetermined

  - name: An NPSH test needs a declaration of its own
    rule: attestations
    npsh_readings: |
      series,speed [rpm],flow [m3/h],head [m],npsh [m]
      A,1500,100,50,10
      A,1500,100,49,5
      A,1500,100,47,3
    expect: undetermined
