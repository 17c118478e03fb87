# What the report holds, and what the chief of tests declares.

rules:
  report-contents:
    clause: '5.2'
    use: report-contents
    interpretation: We do not hold the standard's own list. This is that of IS 9137, with the impeller's diameter.
    checks:
      impeller: {label: Diameter of the impeller, requires: pump.impeller_diameter}

  attestations:
    clause: '5'
    use: declarations
    interpretation: We do not hold these clauses, so the chief of tests declares them against the laboratory's own copy.
    checks:
      arrangement: {clause: '5.3'}
      steady: {clause: '5.4'}
      methods: {clause: 7 to 10}
      clean_water: {clause: 5.4.5.2}
      npsh_rig: {clause: '11.2'}
