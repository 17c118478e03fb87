# 4.1 and 4.3: efficiency is guaranteed at a flow and a head, so a pump that misses the head is pointed out.

quantities:
  found_head:
    label: Head at the guarantee flow
    symbol: H_T
    kind: head
    per: duty
    clause: 4.4.1
    cases:
      single: {when: 'is_single and distance(single_flow, guarantee.flow) < same_flow', formula: mean(points.translated_head), clause: 4.4.2}
      curve: {formula: 'at(head_curve, guarantee.flow)'}

  head_excess:
    label: Head above that specified
    symbol: δH
    kind: ratio
    per: duty
    formula: found_head / guarantee.head - 1
    clause: '4.3'

rules:
  specified-head:
    title: Head at the guarantee flow
    clause: '4.3'
    kind: advice
    prominent: yes
    per: duty
    interpretation: 4.1 guarantees only efficiency, so this is advice. As in 4.3, the limit is the overall uncertainty of 5.4.
    checks:
      head:
        label: Head above that specified
        value: head_excess
        at_least: -limit.head_uncertainty
        at_most: limit.head_uncertainty
        on_fail: The pump does not give the specified head at the guarantee flow. The verdict covers efficiency alone.
