amendment:
  number: 3
  date: 1989-03-01
  summary: >-
    An NPSH test is due only if the contract asks for one, and then on one pump of a lot (4.2.1,
    7.1). Flow, head and NPSH translate by 9.2.1 at any speed. Adds two examples to 9.6.

replaces: [quantities.npsh_tested_by_default, rules.translation-formula, rules.attestations, clauses.9.6]

quantities:
  npsh_tested_by_default: {formula: 'false'}

rules:
  translation-formula:
    applies: {when: 'false', otherwise: 'Flow, head and NPSH translate by the affinity laws at any speed.'}
    interpretation: The amendment leaves 5.8.1 as it was, so a test outside its range still needs an agreement.

  attestations:
    checks:
      sampling:
        label: The lot was sampled to IS 10572, and one pump had any NPSH test as a type test

clauses:
  '9.6':
    note: >-
      Examples 1 to 4. Example 4 fails its pump on an efficiency read at a point that is not on
      the curve through its own table; from the table, the pump passes.
