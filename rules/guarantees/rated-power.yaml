# Power at one flow, against the rated power with its tolerance and against an agreed maximum.
# The standard gives, for each guarantee point: power_flow, power_tolerance and max_power_flow.

quantities:
  tested_power: {label: Power input where the standard reads it, symbol: P_X, kind: power, per: duty, formula: 'at(power_curve, power_flow)'}
  power_ceiling: {label: Greatest power input, symbol: P_lim, kind: power, per: duty, formula: guarantee.power * (1 + power_tolerance)}
  capped_power: {label: Power input where its maximum is agreed, symbol: P_M, kind: power, per: duty, formula: 'at(power_curve, max_power_flow)'}

templates:
  rated-power:
    title: Power input
    kind: guarantee
    per: duty
    applies:
      when: given(guarantee.power) or given(guarantee.max_power)
      otherwise: The contract guarantees no power.
    checks:
      rated:
        label: Power input against the rated power
        applies: {when: given(guarantee.power), otherwise: The contract gives no rated power.}
        value: tested_power
        at_most: power_ceiling
        to_pass: &unbroken
          when: unbroken(points.translated_flow, known(points.translated_power), power_flow, power_flow)
          otherwise: A point next to the flow at which power is read has no power.
        to_fail: *unbroken
      maximum:
        label: Power input against the agreed maximum
        applies: {when: given(guarantee.max_power), otherwise: The contract agrees no maximum power.}
        value: capped_power
        at_most: guarantee.max_power
        to_pass: &unbroken_there
          when: unbroken(points.translated_flow, known(points.translated_power), max_power_flow, max_power_flow)
          otherwise: A point next to the flow at which power is read has no power.
        to_fail: *unbroken_there
