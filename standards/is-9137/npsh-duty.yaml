# 4.1.3.3: flow and head at the specified NPSH. The sum of 9.4.1, on a lowered head curve.

quantities:
  duty_flow: {label: Guaranteed flow, symbol: Q_G, kind: flow, per: duty, formula: guarantee.flow, clause: 4.1.3.3}

  run_specified_npsh:
    label: NPSH specified at the guarantee point nearest the run
    symbol: NPSH_sp
    kind: head
    per: run
    formula: nearest(duties.duty_flow, known(duties.npsh_ceiling), run_flow)
    clause: 4.1.3.3

  run_head_loss:
    label: Share of its head that the run has lost at the specified NPSH
    symbol: s_run
    kind: ratio
    per: run
    clause: 4.1.3.3
    cases:
      above: {when: run_specified_npsh >= highest_npsh, label: the run starts at or below that NPSH, formula: 0}
      below: {when: run_specified_npsh < lowest_npsh, unknown: The run does not go down to the specified NPSH.}
      within: {formula: 'max(0, 1 - interpolate(readings.translated_npsh, readings.affinity_head, run_specified_npsh) / reference_head)'}

  npsh_head_loss:
    label: Share of head lost at the specified NPSH
    symbol: s
    kind: ratio
    per: duty
    clause: 4.1.3.3
    cases:
      at: {when: run_count > 0, formula: 'mean(where(runs.run_flow, known(runs.run_head_loss), run_low, run_high))'}
      between:
        when: unbroken(runs.run_flow, known(runs.run_head_loss), guarantee.flow, guarantee.flow)
        label: between the runs on either side
        formula: interpolate(runs.run_flow, known(runs.run_head_loss), guarantee.flow)
      otherwise: {unknown: A run next to the guarantee flow does not go down to the specified NPSH.}

  lowered_head:
    label: Head at the guarantee flow and the specified NPSH
    symbol: H_s
    kind: head
    per: duty
    formula: head_at_guarantee_flow * (1 - npsh_head_loss)
    clause: 4.1.3.3

  head_before_loss:
    label: Head that the loss lowers to the guarantee head
    symbol: H_0
    kind: head
    per: duty
    formula: guarantee.head / (1 - npsh_head_loss)
    clause: 4.1.3.3

  lowered_head_term:
    label: Head term at the specified NPSH
    symbol: S_Hs
    kind: number
    per: duty
    clause: 4.1.3.3
    cases:
      through: &through {when: 'distance(lowered_head, guarantee.head) == 0', label: the curve passes through the point, formula: infinity}
      beside: {formula: '(guarantee.head * limit.head_tolerance / distance(lowered_head, guarantee.head))^2'}

  lowered_flow_term:
    label: Flow term at the specified NPSH
    symbol: S_Qs
    kind: number
    per: duty
    clause: 4.1.3.3
    cases:
      through: *through
      never: {when: 'not reaches(head_curve, head_before_loss)', label: the lowered curve never reaches the guarantee head, formula: 0}
      beside: {formula: '(guarantee.flow * limit.flow_tolerance / distance(flow_at(head_curve, head_before_loss, guarantee.flow), guarantee.flow))^2'}

  lowered_tolerance_sum:
    label: Sum of the head and flow terms at the specified NPSH
    symbol: S_s
    kind: number
    per: duty
    formula: lowered_head_term + lowered_flow_term
    clause: 4.1.3.3

rules:
  flow-head-at-npsh:
    title: Flow and head at the specified NPSH
    clause: 4.1.3.3
    kind: advice
    prominent: yes
    per: duty
    applies:
      - {when: has_npsh_runs and npsh_tested, otherwise: There is no NPSH test.}
      - {when: npsh_guaranteed, otherwise: The contract guarantees no NPSH.}
    interpretation: >-
      The guarantees are to be met at the specified NPSH, yet 7.1.1.2 accepts a drop in head there.
      The verdict follows 7.1.1. This advice lowers the whole head curve by the share of head that
      the run at the guarantee flow has lost at that NPSH, and takes the sum of 9.4.1 again over
      the measured range. The lowered curve is an estimate, not a measurement.
    alongside: [npsh_head_loss, lowered_head]
    checks:
      sum:
        label: Sum of the head and flow terms at the specified NPSH
        value: lowered_tolerance_sum
        at_least: limit.tolerance_sum
        on_fail: >-
          With the head that it has lost at the specified NPSH, the pump would miss the guarantee of
          flow and head. A performance test at that NPSH would settle it.
