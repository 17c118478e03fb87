# The local acceleration of free fall. The standard gives: needs_local_gravity; and limit.gravity,
# equator_gravity, latitude_factor and gravity_gradient.

quantities:
  has_site: {label: The job gives the site, kind: flag, formula: given(test.latitude) and given(test.altitude)}

  gravity:
    label: Acceleration of free fall
    symbol: g
    kind: acceleration
    cases:
      local:
        when: has_site
        label: at the site
        formula: limit.equator_gravity * (1 + limit.latitude_factor * sin(test.latitude)^2) - limit.gravity_gradient * test.altitude
      nominal: {formula: limit.gravity}

templates:
  local-gravity:
    title: Local acceleration of free fall
    kind: advice
    applies: {when: needs_local_gravity, otherwise: The nominal value will do for this grade.}
    checks:
      site:
        label: The job gives the site's latitude and altitude
        holds: has_site
        on_fail: This grade asks for the local value of g, and the nominal one was used. Give test.latitude and test.altitude.
