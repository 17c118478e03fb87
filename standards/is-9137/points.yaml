# 5.10: the points that verify a guarantee.

limits:
  point_count: {label: Least number of points, symbol: N_min, kind: count, value: 3, clause: '5.10', provenance: primary}

rules:
  test-points:
    clause: '5.10'
    use: test-points
    interpretation: >-
      The standard puts no number on "closely". A test is valid with three points, of which one
      lies on each side of the guarantee flow. How close they lie is advice.

  points-close:
    title: A point close to the guarantee
    clause: '5.10'
    kind: advice
    per: duty
    applies: {when: is_contract_point, otherwise: A catalogue point needs no test points of its own.}
    checks:
      nearest:
        label: Distance of the nearest point from the guarantee flow
        value: nearest_point_distance
        at_most: limit.flow_tolerance
        on_fail: No point lies within the tolerance on flow, so the result leans on the shape of the curve.
