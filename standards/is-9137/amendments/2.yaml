amendment:
  number: 2
  date: 1984-01-01
  summary: Names newer standards for weirs and flumes in 6.1.4.

replaces: [rules.attestations]

rules:
  attestations:
    checks:
      weir:
        label: The weir or flume was built and installed to IS 6062, IS 6063 or IS 9108, and its gauge resolves 1.5 % of the flow
