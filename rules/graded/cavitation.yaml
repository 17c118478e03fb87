# The cavitation tests other than the drop test, and the speed of any.
# The standard gives: limit.head_drop, npsh_exponent and npsh_speed.

limits:
  npsh_flow_match:
    label: Difference of flow that still counts as the same flow
    symbol: δQ_max
    kind: ratio
    value: 2.5 %
    provenance: unconfirmed
    agreed: agreed.npsh_flow_tolerance
    interpretation: >-
      We hold no figure for keeping a flow constant. The error that Table 6 of IS 9137 allows a flow
      meter is borrowed, both for a run to count as at the guarantee flow and for its flow to count
      as constant.

quantities:
  npsh_exponent: {label: Exponent of speed for NPSH, symbol: x, kind: number, formula: limit.npsh_exponent}

  head_drop:
    label: Allowed drop, as a share of the whole head
    symbol: d
    kind: ratio
    cases:
      check: {when: npsh_by_check, formula: limit.same_head * first_stage_share}
      drop: {formula: limit.head_drop * first_stage_share}

  duty_npsh:
    label: NPSH of the performance test at the guarantee flow
    symbol: NPSH_test
    kind: head
    per: duty
    formula: interpolate(points.translated_flow, known(points.translated_npsh), guarantee.flow)

templates:
  npsh-at-duty:
    title: Guarantees met at the specified NPSH
    kind: guarantee
    per: duty
    applies:
      - {when: npsh_at_duty, otherwise: No performance test at the specified NPSH is agreed.}
      - {when: npsh_due, otherwise: The contract guarantees no NPSH.}
    interpretation: The performance test itself is the proof, if at the guarantee flow it was run at that NPSH or less.
    checks:
      npsh:
        label: NPSH of the performance test at the guarantee flow
        value: duty_npsh
        at_most: guarantee.npshr
        to_fail: {when: 'false', otherwise: 'The test was at a higher NPSH than specified, which proves nothing.'}

  npsh-speed:
    title: Speed of the NPSH test
    kind: validity
    applies: {when: has_npsh_runs and npsh_tested or npsh_at_duty, otherwise: There is no NPSH test.}
    checks:
      speed:
        label: Test speed above the specified speed
        each: run
        value: speed_deviation
        at_least: -limit.npsh_speed
        at_most: limit.npsh_speed
      at-duty:
        label: Speed of the performance test above the specified speed
        each: point
        applies: {when: npsh_at_duty, otherwise: The performance test is not the NPSH test.}
        value: speed_deviation
        at_least: -limit.npsh_speed
        at_most: limit.npsh_speed
