# Judging an impeller that is trimmed after the test, without testing it again.
# The standard gives: limit.trim_cut, trim_type_number, trim_efficiency_cut, trim_efficiency_type_number
# and trim_exponent.

quantities:
  is_trimmed: {label: The impeller is trimmed after the test, kind: flag, formula: given(pump.trimmed_diameter)}

  trim_cut:
    label: Cut in diameter
    symbol: δD
    kind: ratio
    formula: 1 - pump.trimmed_diameter / pump.impeller_diameter
    possible: {at_least: 0, remedy: 'Give the diameter as tested in impeller_diameter, and the smaller one in trimmed_diameter.'}

  trim_by_diameters:
    label: Trim ratio
    symbol: R
    kind: number
    cases:
      no-blade:
        when: pump.inlet_edge_diameter >= pump.trimmed_diameter
        unknown: The inlet edge must lie inside the trimmed impeller. Check inlet_edge_diameter and its unit.
      blade:
        formula: >-
          ((pump.trimmed_diameter^2 - pump.inlet_edge_diameter^2)
          / (pump.impeller_diameter^2 - pump.inlet_edge_diameter^2))^limit.trim_exponent

  trim_keeps_efficiency:
    label: The trim leaves efficiency unchanged
    kind: flag
    formula: trim_cut <= limit.trim_efficiency_cut and type_number <= limit.trim_efficiency_type_number

  trim_efficiency_factor:
    label: Efficiency after the trim over that before
    symbol: k_R
    kind: number
    cases:
      agreed: {when: given(agreed.trim_efficiency_ratio), formula: agreed.trim_efficiency_ratio}
      unchanged: {when: trim_keeps_efficiency, formula: 1}
      otherwise: {missing: 'contract.agreed.trim_efficiency_ratio, since so large a trim may change the efficiency'}

templates:
  trim:
    title: Trim without a new test
    kind: validity
    applies: &trimmed {when: is_trimmed, otherwise: The impeller is delivered as tested.}
    checks:
      cut: {label: Cut in diameter, value: trim_cut, at_most: limit.trim_cut}
      type-number: {label: Type number, value: type_number, at_most: limit.trim_type_number}

  calculated:
    title: The results are calculated for a trimmed impeller
    kind: advice
    prominent: yes
    applies: *trimmed
    checks:
      tested:
        label: The impeller is delivered as tested
        holds: not is_trimmed
        on_fail: The impeller is trimmed after the test. Its curves and every guarantee are calculated, not measured.
