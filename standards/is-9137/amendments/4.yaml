amendment:
  number: 4
  date: 1989-09-01
  summary: Swaps two signs in Figure 3b. Nothing that is computed changes.

replaces: [clauses.6.2.2.1]

clauses:
  6.2.2.1: {note: 'The formulas are those of 3.2.3, so the signs that Amendment 4 swaps in Figure 3b change nothing.'}
