# The cavitation tests.

replaces: [quantities.has_npsh_at_duty]

limits:
  head_drop:
    label: Drop in the first stage's head
    symbol: d_1
    kind: ratio
    clause: '3.29'
    provenance: primary
    agreed: agreed.npsh_head_drop
    value: 3 %

  npsh_exponent:
    label: Exponent of speed for NPSH
    symbol: x
    kind: number
    clause: '6.1'
    provenance: secondary
    source: &gost 'GOST ISO 9906-2015, the adoption of ISO 9906:2012'
    agreed: agreed.npsh_exponent
    value: 2

  npsh_tolerance:
    label: Tolerance on NPSH required
    symbol: t_NPSH
    kind: ratio
    clause: '11.3'
    provenance: unconfirmed
    by: grade
    table:
      '1': 3 %
      '2, A1, A2': 6 %

  npsh_allowance:
    label: Tolerance on NPSH required that is always allowed
    symbol: t_abs
    kind: head
    clause: '11.3'
    provenance: unconfirmed
    by: grade
    table:
      '1': 0.15 m
      '2, A1, A2': 0.30 m

quantities:
  has_npsh_at_duty: {formula: 'true'}
  npsh_tested_by_default: {label: An NPSH test is due when the contract is silent, kind: flag, formula: 'false', clause: '5.1.1'}

  npsh_ceiling:
    label: Greatest NPSH required
    symbol: NPSHR_lim
    kind: head
    per: duty
    formula: guarantee.npshr + max(limit.npsh_tolerance * guarantee.npshr, limit.npsh_allowance)
    clause: '11.3'

rules:
  npshr:
    clause: '11.1.2.3'
    use: npshr
    interpretation: >-
      The drop is in the first stage's head at a constant flow, from the head at the run's highest
      NPSH, and is read on a straight line between the two readings around it. The readings give the
      whole head. Another drop may be agreed in its place.
      Of several runs at the guarantee flow the worst counts. With none there, or with all to one
      side of it and another run on the other, the two sides are interpolated.

  npsh-judged: {clause: '5.1.1', use: npsh-judged}
  npsh-at-duty: {clause: '11.1.2.1', use: npsh-at-duty}
  npsh-check: {clause: '11.1.2.2', use: npsh-check}
  npsh-flow: {clause: '11.1.2.3', use: npsh-flow, open_to_agreement: yes}
  npsh-reference: {clause: '11.1.2.3', use: npsh-reference}
  stages: {clause: '3.29', use: stages}
