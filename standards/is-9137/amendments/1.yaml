amendment:
  number: 1
  date: 1981-10-01
  summary: Gives the efficiency correction of 5.8.2, mends a sentence of 3.2.3.12, and adds two examples as 9.6.

replaces: [limits.efficiency_exponent]

limits:
  efficiency_exponent: {value: 0.17, provenance: primary}

clauses:
  '9.6': {title: Worked examples, status: informative, note: Examples 1 and 2.}
