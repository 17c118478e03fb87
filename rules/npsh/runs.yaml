# Each suppression run: the NPSH at which the head has fallen by the allowed drop.
# The standard gives, for each run: head_drop, as a share of the whole head; and limit.head_drop and
# same_head, which are not divided among stages.

quantities:
  highest_npsh: {label: Highest NPSH of the run, symbol: NPSH_max, kind: head, per: run, formula: max(readings.translated_npsh)}
  lowest_npsh: {label: Lowest NPSH of the run, symbol: NPSH_min, kind: head, per: run, formula: min(readings.translated_npsh)}

  run_flow:
    label: Flow of the run, at its highest NPSH
    symbol: Q_run
    kind: flow
    per: run
    formula: nearest(readings.translated_npsh, readings.affinity_flow, highest_npsh)

  reference_head:
    label: Head at the highest NPSH
    symbol: H_ref
    kind: head
    per: run
    formula: nearest(readings.translated_npsh, readings.affinity_head, highest_npsh)

  dropped_head:
    label: Head after the allowed drop
    symbol: H_drop
    kind: head
    per: run
    formula: reference_head * (1 - head_drop)

  drop_reached:
    label: Reaches the drop (1 for yes)
    symbol: i_drop
    kind: count
    per: run
    cases:
      reached: {when: min(readings.affinity_head) <= dropped_head, formula: 1}
      not-reached: {formula: 0}

  drop_npsh:
    label: NPSH at the drop
    symbol: NPSH_drop
    kind: head
    per: run
    cases:
      single: {when: highest_npsh == lowest_npsh, unknown: An NPSH run needs readings at two values of NPSH or more.}
      reached:
        when: drop_reached == 1
        formula: npsh_at_head(readings.translated_npsh, readings.affinity_head, dropped_head)
      bound: {label: 'an upper bound, since the head never falls so far', formula: lowest_npsh}

  run_flow_change:
    label: Change of flow between the highest NPSH and the drop
    symbol: δQ_run
    kind: ratio
    per: run
    formula: interpolate(readings.translated_npsh, readings.affinity_flow, drop_npsh) / run_flow - 1

  run_head_shortfall:
    label: Head at the highest NPSH below the head curve
    symbol: δH_run
    kind: ratio
    per: run
    formula: 1 - reference_head / at(head_curve, run_flow * trim_ratio) * trim_ratio^2

  starts_dropped:
    label: The run starts a whole drop below the head curve (1) or does not (0)
    symbol: i_low
    kind: count
    per: run
    cases:  # A run and the curve differ by ordinary scatter, so the drop is not divided among stages here.
      no-curve: {when: not given(run_head_shortfall), formula: 0}
      low-check: {when: npsh_by_check and run_head_shortfall >= limit.same_head, formula: 1}
      low: {when: 'not npsh_by_check and run_head_shortfall >= max(head_drop, limit.head_drop)', formula: 1}
      clear: {formula: 0}

sheets:
  npsh-readings:
    title: NPSH test, worked out
    each: npsh_reading
    rows: [speed, flow, inlet_head, head, vapour_pressure, npsh, affinity_flow, affinity_head, translated_npsh]

  npsh-runs:
    title: NPSH runs at the specified speed
    each: run
    rows: [run_flow, reference_head, head_drop, dropped_head, drop_reached, drop_npsh]

charts:
  npsh:
    title: Head against NPSH
    each: run
    x: {label: NPSH, kind: head}
    y: {label: Total head, kind: head, from_zero: no}
    marks:
      run: {style: trace, label: Readings, x: readings.translated_npsh, y: readings.affinity_head}
      drop: {style: limit, label: Head after the allowed drop, x: [0, highest_npsh], y: [dropped_head, dropped_head]}
      read: {style: reading, label: NPSH at the drop, when: drop_reached == 1, x: drop_npsh, y: dropped_head}
