# Flow over a thin-plate weir: by its calibrated coefficient, or else by a published formula
# within that formula's range.

limits:
  notch_head: {label: Least head for Shen's formula, symbol: h_min, kind: length, value: 0.05 m, provenance: secondary,
               source: &fluids 'Documentation of the fluids library, after Blevins (1984)'}
  notch_least_angle: {label: Least angle for Shen's formula, symbol: α_min, kind: angle, value: 20 deg, provenance: secondary, source: *fluids}
  notch_greatest_angle: {label: Greatest angle for Shen's formula, symbol: α_max, kind: angle, value: 100 deg, provenance: secondary, source: *fluids}
  notch_crest: {label: Least height of the vertex for Shen's formula, symbol: p_min, kind: length, value: 0.45 m, provenance: secondary, source: *fluids}
  notch_head_share: {label: Greatest head over that height for Shen's formula, symbol: r_max, kind: number, value: 0.4, provenance: secondary, source: *fluids}
  notch_channel: {label: Least width of the channel for Shen's formula, symbol: b_min, kind: length, value: 0.9 m, provenance: secondary, source: *fluids}
  weir_least_head: {label: Least head for Rehbock's formula, symbol: h_min, kind: length, value: 0.03 m, provenance: secondary, source: *fluids}
  weir_greatest_head: {label: Greatest head for Rehbock's formula, symbol: h_max, kind: length, value: 0.75 m, provenance: secondary, source: *fluids}
  weir_least_size: {label: Least width and crest height for Rehbock's formula, symbol: b_min, kind: length, value: 0.3 m, provenance: secondary, source: *fluids}

quantities:
  weir_flow:
    label: Flow over the weir
    symbol: Q_w
    kind: flow
    per: reading
    cases:
      dry: {when: reading.weir_head == 0, formula: 0}
      calibrated-notch:
        when: given(rig.weir.discharge_coefficient) and rig.weir.shape == 'v-notch'
        formula: 8 / 15 * rig.weir.discharge_coefficient * tan(rig.weir.angle / 2) * sqrt(2 * gravity) * reading.weir_head^2.5
      calibrated-rectangle:
        when: given(rig.weir.discharge_coefficient) or rig.weir.shape == 'rectangular'
        formula: 2 / 3 * rig.weir.discharge_coefficient * rig.weir.width * sqrt(2 * gravity) * reading.weir_head^1.5
      notch:
        when: >-
          rig.weir.shape == 'v-notch' and reading.weir_head >= limit.notch_head
          and limit.notch_least_angle <= rig.weir.angle <= limit.notch_greatest_angle
          and (not given(rig.weir.width) or rig.weir.width > limit.notch_channel)
          and (not given(rig.weir.crest_height) or (rig.weir.crest_height > limit.notch_crest
          and reading.weir_head <= limit.notch_head_share * rig.weir.crest_height))
        label: Shen's formula, for a fully contracted notch
        formula: v_notch_flow(reading.weir_head, rig.weir.angle)
      full-width:
        when: >-
          rig.weir.shape == 'full-width' and limit.weir_least_head < reading.weir_head < limit.weir_greatest_head
          and reading.weir_head < rig.weir.crest_height
          and min(rig.weir.width, rig.weir.crest_height) > limit.weir_least_size
        label: Rehbock's formula
        formula: full_width_weir_flow(reading.weir_head, rig.weir.crest_height, rig.weir.width)
      otherwise:
        unknown: A head over the weir, or the weir itself, is outside the range of its formula. Give rig.weir.discharge_coefficient.
