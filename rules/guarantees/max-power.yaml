# An agreed ceiling on power, over a range of flow.
# The standard gives, for each guarantee point: least_flow and greatest_flow.

quantities:
  highest_power:
    label: Highest power input within the tolerance on flow
    symbol: P_high
    kind: power
    per: duty
    formula: highest(power_curve, least_flow, greatest_flow)

templates:
  max-power:
    title: Maximum power input
    kind: guarantee
    per: duty
    applies:
      when: given(guarantee.max_power)
      otherwise: The contract agrees no maximum power.
    checks:
      ceiling:
        label: Highest power input within the tolerance on flow
        value: highest_power
        at_most: guarantee.max_power
        to_pass:
          - when: covers(power_curve, least_flow) and covers(power_curve, greatest_flow)
            otherwise: Power was not measured over the whole tolerance on flow.
          - when: unbroken(points.translated_flow, known(points.translated_power), least_flow, greatest_flow)
            otherwise: A point within or next to the tolerance on flow has no power.
