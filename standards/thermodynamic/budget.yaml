# 5.4: the budget of the point nearest each guarantee flow, which is that of the guarantee's result.

quantities:
  head_term:
    label: Head
    symbol: u_H
    kind: ratio
    per: duty
    formula: nearest(points.point_uncertainty, points.from_head, efficiency_uncertainty)
    clause: '5.4'

  rise_term:
    label: Temperature rise
    symbol: u_Δθ
    kind: ratio
    per: duty
    formula: nearest(points.point_uncertainty, points.from_rise, efficiency_uncertainty)
    clause: '5.4'

  temperature_term:
    label: Bulk temperature
    symbol: u_θ
    kind: ratio
    per: duty
    formula: nearest(points.point_uncertainty, points.from_temperature, efficiency_uncertainty)
    clause: '5.4'

  scatter_term:
    label: Scatter of repeated sets
    symbol: r_η
    kind: ratio
    per: duty
    formula: nearest(points.point_uncertainty, points.efficiency_scatter, efficiency_uncertainty)
    clause: '5.4'
