# Whether an NPSH run means what it seems to.

templates:
  npsh-flow:
    title: Constant flow in each NPSH run
    kind: validity
    applies: &tested
      when: has_npsh_runs and npsh_tested
      otherwise: There is no NPSH test.
    checks:
      flow:
        label: Change of flow between the highest NPSH and the drop
        each: run
        value: run_flow_change
        at_least: -limit.npsh_flow_match
        at_most: limit.npsh_flow_match

  npsh-reference:
    title: Each NPSH run starts clear of the drop
    kind: advice
    prominent: yes
    applies: *tested
    checks:
      head:
        label: Head at the highest NPSH below the head curve
        each: run
        applies:
          - &covered {when: 'covers(head_curve, run_flow * trim_ratio)', otherwise: The run lies outside the head curve.}
          - {when: not npsh_by_check, otherwise: The agreed test is a check at the specified NPSH.}
        value: run_head_shortfall
        below: max(head_drop, limit.head_drop)  # the drop before it is divided among stages
        on_fail: &low A run starts well below the head curve. If it was cavitating already, its NPSH at the drop is too low.
      check-head:
        label: Head at the highest NPSH of a check below the head curve
        each: run
        applies:
          - *covered
          - {when: npsh_by_check, otherwise: No check at the specified NPSH is agreed.}
        value: run_head_shortfall
        below: limit.same_head
        on_fail: *low
