# 5.1: calibration, the report and the declarations.

defaults:
  given:
    test.place: Bay 2 (example)
    test.date: 2026-03-02
    test.procedure: Throttled beyond the outlet section
    test.chief_of_tests: Chief of tests (example)
    pump.manufacturer: Example Pumps
    pump.type: SC 100
    pump.serial: '00123'
    pump.impeller_diameter: 200 mm
    pump.year: 2025
    driver.type: Induction motor
    efficiency_uncertainty: 1 %
    instruments: [{name: Gauge, measures: head, certificate: C-1, calibrated: 2026-01-05, valid_until: 2026-07-04}]

examples:
  - name: The test must fall within the calibration's validity
    rule: calibration
    given: {test.date: $x}
    expect: {2026-01-04: fail, 2026-01-05: pass, 2026-07-04: pass, 2026-07-05: fail}

  - {name: A full record passes, rule: report-contents, expect: pass}
  - {name: It needs the year of construction, rule: report-contents, without: [pump.year], expect: undetermined}
  - {name: It needs the uncertainty, rule: report-contents, without: [efficiency_uncertainty], expect: undetermined}

  - name: One denial fails the declarations
    rule: attestations
    given:
      attestations.staff: yes
      attestations.records: yes
      attestations.arrangement: yes
      attestations.steady: yes
      attestations.methods: yes
      attestations.preswirl: yes
      attestations.calorimeter: yes
      attestations.recirculation: yes
      attestations.probes: $x
    expect: {yes: pass, no: fail}

  - {name: Silence is not a declaration, rule: attestations, expect: undetermined}

  - {name: The check for recirculation is declared, rule: attestations, check: recirculation, given: {attestations.recirculation: $x}, expect: {yes: pass, no: fail}}
  - {name: Silence on recirculation does not pass, rule: attestations, check: recirculation, expect: undetermined}

  - {name: The calorimeter's range and the swap of probes are declared, rule: attestations, check: calorimeter, given: {attestations.calorimeter: $x}, expect: {yes: pass, no: fail}}
  - {name: Silence on the calorimeter does not pass, rule: attestations, check: calorimeter, expect: undetermined}

  - {name: Even grouping is declared, rule: attestations, check: grouping, given: {point_count: 5, attestations.grouping: $x}, expect: {yes: pass, no: fail}}
  - {name: Silence on grouping does not pass, rule: attestations, check: grouping, given: {point_count: 5}, expect: undetermined}
  - {name: A single point has no grouping, rule: attestations, check: grouping, expect: not-applicable}
