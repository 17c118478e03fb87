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
        applies: {when: 'covers(head_curve, run_flow * trim_ratio)', otherwise: The run lies outside the head curve.}
        value: run_head_shortfall
        below: head_drop
        on_fail: A run starts well below the head curve. If it was cavitating already, its NPSH at the drop is too low.
