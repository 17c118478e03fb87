# 5.1.7: the test report; and what no reading can show, which the chief of tests declares.

rules:
  report-contents:
    clause: 5.1.7
    use: report-contents
    checks:
      occasion: {clause: 5.1.7 a)}
      pump:
        label: Manufacturer, type, serial number, impeller diameter and year of the pump
        clause: 5.1.7 b)
        requires: [pump.manufacturer, pump.type, pump.serial, pump.impeller_diameter, pump.year]
      drive: {clause: 5.1.7 d)}
      procedure: {clause: 5.1.7 e)}
      apparatus: {clause: 5.1.7 e)}
      uncertainty: {label: The uncertainty of efficiency, clause: 5.1.7 g), requires: efficiency_uncertainty}

  attestations:
    title: Declarations of the chief of tests
    clause: '5.1'
    kind: validity
    checks:
      staff:
        label: Experienced staff took the readings, under an appointed chief of tests
        clause: 5.1.3
        holds: attestations.staff
      records:
        label: The parties initialled the records, and each has a copy
        clause: 5.1.7
        holds: attestations.records
      arrangement:
        label: The pipework, tappings and gauge lines were as the code asks or as agreed, and all the liquid that entered also left by the outlet
        clause: '5.2'
        holds: attestations.arrangement
      steady:
        label: Readings were taken in steady running, with no air or cavitation at the probes
        clause: 5.3.1
        holds: attestations.steady
      methods:
        label: The instruments for pressure, flow and power were installed, checked and used as the code asks
        clause: '6.4'
        holds: attestations.methods
      preswirl:
        label: The inlet was checked for pre-swirl, and the job gives the flow at which any sets in
        clause: '6.5'
        holds: attestations.preswirl
      probes:
        label: The thermometers were stable, at least 50 mm into the pipe, free of vibration and proven at these velocities
        clause: '7.2'
        holds: attestations.probes
