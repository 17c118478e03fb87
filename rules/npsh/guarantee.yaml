# The NPSH guarantee, from the runs at the guarantee flow or on either side of it.
# The standard gives: npsh_tested_by_default, limit.npsh_flow_match, and npsh_ceiling for each
# guarantee point.

quantities:
  npsh_tested:
    label: The contract calls for an NPSH test
    kind: flag
    cases:
      agreed: {when: given(agreed.npsh_test), formula: agreed.npsh_test}
      run: {when: has_npsh_runs, label: implied by its readings, formula: 'true'}
      default: {formula: npsh_tested_by_default}

  has_npsh_runs: {label: There are NPSH readings, kind: flag, formula: given(runs.run_exists)}
  run_exists: {label: The run exists, kind: flag, per: run, formula: 'true'}
  npsh_guaranteed: {label: An NPSH is guaranteed, kind: flag, per: duty, formula: given(guarantee.npshr)}

  npsh_due:
    label: An NPSH is to be judged at this point
    kind: flag
    per: duty
    formula: >-
      npsh_guaranteed or (given(agreed.npsh_test) and agreed.npsh_test
      and not any(duties.npsh_guaranteed) and guarantee.flow == main_flow)

  npsh_by_check:
    label: The NPSH test is a check at the specified NPSH
    kind: flag
    formula: given(agreed.npsh_method) and agreed.npsh_method == 'check'

  npsh_at_duty:
    label: The NPSH test is the performance test itself
    kind: flag
    formula: given(agreed.npsh_method) and agreed.npsh_method == 'at-duty' and has_npsh_at_duty

  has_npsh_at_duty: {label: The standard has such a test, kind: flag, formula: 'false'}

  run_low: {label: Least flow of a run at this point, symbol: Q_a, kind: flow, per: duty, formula: guarantee.flow * (1 - limit.npsh_flow_match)}
  run_high: {label: Greatest flow of a run at this point, symbol: Q_b, kind: flow, per: duty, formula: guarantee.flow * (1 + limit.npsh_flow_match)}

  run_count:
    label: Runs at the guarantee flow
    symbol: N_r
    kind: count
    per: duty
    formula: count(where(runs.run_flow, runs.run_flow, run_low, run_high))

  near_npsh:
    label: Worst NPSH at the drop among those runs
    symbol: NPSH_near
    kind: head
    per: duty
    formula: max(where(runs.run_flow, runs.drop_npsh, run_low, run_high))

  near_flow:
    label: Mean flow of those runs
    symbol: Q_near
    kind: flow
    per: duty
    formula: mean(where(runs.run_flow, runs.run_flow, run_low, run_high))

  npsh_is_interpolated:
    label: Runs lie on both sides of the guarantee flow, and on one side none is near
    kind: flag
    per: duty
    formula: >-
      min(runs.run_flow) < guarantee.flow < max(runs.run_flow)
      and (count(where(runs.run_flow, runs.run_flow, run_low, guarantee.flow)) == 0
      or count(where(runs.run_flow, runs.run_flow, guarantee.flow, run_high)) == 0)

  far_flow:
    label: Flow of the next run on the other side of the guarantee flow
    symbol: Q_far
    kind: flow
    per: duty
    cases:
      above: {when: near_flow < guarantee.flow, formula: 'min(where(runs.run_flow, runs.run_flow, guarantee.flow, infinity))'}
      below: {formula: 'max(where(runs.run_flow, runs.run_flow, 0, guarantee.flow))'}

  measured_npsh:
    label: NPSH at the drop, at the guarantee flow
    symbol: NPSH_m
    kind: head
    per: duty
    cases:
      at: {when: run_count > 0 and not npsh_is_interpolated, formula: near_npsh}
      beside:
        when: run_count > 0
        label: between the near runs and the next on the other side
        formula: >-
          near_npsh + (nearest(runs.run_flow, runs.drop_npsh, far_flow) - near_npsh)
          * (guarantee.flow - near_flow) / (far_flow - near_flow)
      between:
        when: npsh_is_interpolated
        label: between the runs on either side
        formula: interpolate(runs.run_flow, runs.drop_npsh, guarantee.flow)
      otherwise: {unknown: 'No NPSH run is at the guarantee flow, nor is there one on each side of it.'}

  npsh_is_exact:
    label: Each run that it comes from reaches the drop
    kind: flag
    per: duty
    cases:
      at: {when: run_count > 0 and not npsh_is_interpolated, formula: 'min(where(runs.run_flow, runs.drop_reached, run_low, run_high)) == 1'}
      beside: {when: run_count > 0, formula: 'min(where(runs.run_flow, runs.drop_reached, min(run_low, far_flow), max(run_high, far_flow))) == 1'}
      between: {formula: 'interpolate(runs.run_flow, runs.drop_reached, guarantee.flow) == 1'}

  npsh_starts_clear:
    label: Each run that it comes from starts clear of the drop
    kind: flag
    per: duty
    cases:
      at: {when: run_count > 0 and not npsh_is_interpolated, formula: 'max(where(runs.run_flow, runs.starts_dropped, run_low, run_high)) == 0'}
      beside: {when: run_count > 0, formula: 'max(where(runs.run_flow, runs.starts_dropped, min(run_low, far_flow), max(run_high, far_flow))) == 0'}
      between: {formula: 'interpolate(runs.run_flow, runs.starts_dropped, guarantee.flow) == 0'}

  npsh_with_margin:
    label: NPSH required, with any agreed margin
    symbol: NPSHR
    kind: head
    per: duty
    cases:
      margin: {when: given(agreed.npsh_margin), formula: measured_npsh + agreed.npsh_margin}
      plain: {formula: measured_npsh}

  highest_run_npsh:
    label: Highest NPSH of the nearest run
    symbol: NPSH_max
    kind: head
    per: duty
    formula: nearest(runs.run_flow, runs.highest_npsh, guarantee.flow)

templates:
  npshr:
    title: NPSH required
    kind: guarantee
    per: duty
    applies:
      - &due {when: npsh_due, otherwise: The contract guarantees no NPSH.}
      - &tested {when: npsh_tested, otherwise: The contract calls for no NPSH test.}
      - {when: not npsh_by_check, otherwise: The agreed test is a check at the specified NPSH.}
      - {when: not npsh_at_duty, otherwise: The agreed test is the performance test at the specified NPSH.}
    checks:
      npsh:
        label: NPSH at the drop in head
        value: npsh_with_margin
        at_most: npsh_ceiling
        to_pass:
          when: npsh_starts_clear
          otherwise: A run starts a whole drop below the head curve, so it may have been cavitating already. Start at a higher NPSH.
        to_fail: &exact
          when: npsh_is_exact
          otherwise: The head never fell by the allowed drop, so the value is only an upper bound. Test at a lower NPSH.
        on_pass:
          when: npsh_is_exact
          otherwise: The head never fell by the allowed drop. The value is an upper bound, which is enough.

  npsh-check:
    title: Head at the specified NPSH
    kind: guarantee
    per: duty
    applies:
      - {when: npsh_by_check, otherwise: No check at the specified NPSH is agreed.}
      - *due
      - *tested
    checks:
      npsh:
        label: Least NPSH at which the head is unchanged
        value: measured_npsh
        at_most: guarantee.npshr
        to_pass:
          when: highest_run_npsh > guarantee.npshr and npsh_starts_clear
          otherwise: No reading is both above the specified NPSH and on the head curve, to compare the head with.
        to_fail: *exact

  npsh-judged:
    title: The guaranteed NPSH is judged
    kind: advice
    prominent: yes
    per: duty
    applies:
      - {when: npsh_guaranteed, otherwise: The contract guarantees no NPSH.}
      - {when: given(npsh_tested), otherwise: The contract has yet to say whether NPSH is tested.}
    checks:
      tested:
        label: An NPSH test is due
        holds: npsh_tested or npsh_at_duty
        on_fail: >-
          The guaranteed NPSH is not judged, because the contract calls for no NPSH test. To have it
          judged, agree npsh_test and give npsh_readings.
