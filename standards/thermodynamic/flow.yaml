# 9: the flow, measured or else solved from the power input.

replaces: [quantities.unmetered_flow]

quantities:
  unmetered_flow:
    clause: '9.2'
    interpretation: >-
      The velocities and both corrections depend on the flow, so it is solved for: the mass flow
      times the mechanical energy, with the external losses, equals the power input.
    cases:
      solved:
        when: by_shaft_power or by_torque or by_motor
        label: solved from the power input
        formula: >-
          flow_from_power(power - external_loss - heat_loss, isothermal_energy + thermal_energy + potential_energy,
          kinetic_share, inlet_density, rig.inlet_diameter, rig.outlet_diameter)
      otherwise: {missing: a reading of flow or of power}

  kinetic_share:
    label: Share of the velocity term that the thermometers do not feel
    symbol: s_U
    kind: number
    clause: 7.2.2
    cases:
      agreed: {when: given(agreed.recovery_factor), formula: 1 - agreed.recovery_factor}
      whole: {formula: 1}

  is_still: {label: The point is at zero flow, kind: flag, per: point, formula: given(flow) and flow == 0, clause: '9'}
  mass_flow: {label: Mass flow, symbol: q_m, kind: mass_flow, per: reading, formula: inlet_density * flow, clause: '9.2'}

  absorbed_power:
    label: Power input by the energy balance
    symbol: P_E
    kind: power
    per: reading
    formula: mass_flow * (mechanical_energy + external_energy)
    clause: '9.2'
