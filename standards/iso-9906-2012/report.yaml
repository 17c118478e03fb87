# What the report holds, and what the chief of tests declares.

rules:
  report-contents:
    clause: 'Annex F'
    use: report-contents
    interpretation: We do not hold the standard's own list. This is that of IS 9137, with the impeller's diameter.
    checks:
      impeller: {label: Diameter of the impeller, requires: pump.impeller_diameter}

  attestations:
    clause: 'ISO 9906:1999, 5'
    use: declarations
    interpretation: We do not hold these clauses, so the chief of tests declares them against the laboratory's own copy.
