# The overall uncertainty of each result. It never widens a tolerance.

limits:
  flow_uncertainty:
    label: Greatest overall uncertainty of flow
    symbol: u_max
    kind: ratio
    clause: '6.2'
    provenance: unconfirmed
    by: grade
    table:
      '1': 2.0 %
      '2, A1, A2': 3.5 %

  head_uncertainty:
    label: Greatest overall uncertainty of head
    symbol: u_max
    kind: ratio
    clause: '6.2'
    provenance: unconfirmed
    by: grade
    table:
      '1': 1.5 %
      '2, A1, A2': 3.5 %

  speed_uncertainty:
    label: Greatest overall uncertainty of speed
    symbol: u_max
    kind: ratio
    clause: '6.2'
    provenance: unconfirmed
    by: grade
    table:
      '1': 0.5 %
      '2, A1, A2': 2.0 %

  torque_uncertainty:
    label: Greatest overall uncertainty of torque
    symbol: u_max
    kind: ratio
    clause: '6.2'
    provenance: unconfirmed
    by: grade
    table:
      '1': 1.4 %
      '2, A1, A2': 3.0 %

  motor_power_uncertainty:
    label: Greatest overall uncertainty of driver power input
    symbol: u_max
    kind: ratio
    clause: '6.2'
    provenance: unconfirmed
    by: grade
    table:
      '1': 1.5 %
      '2, A1, A2': 3.5 %

  power_uncertainty:
    label: Greatest overall uncertainty of pump power input
    symbol: u_max
    kind: ratio
    clause: '6.2'
    provenance: unconfirmed
    by: grade
    table:
      '1':
        by: uses_motor_efficiency
        table: {'no': 1.5 %, 'yes': 2.0 %}
      '2, A1, A2':
        by: uses_motor_efficiency
        table: {'no': 3.5 %, 'yes': 4.0 %}

  efficiency_uncertainty:
    label: Greatest overall uncertainty of pump efficiency
    symbol: u_max
    kind: ratio
    clause: '6.2'
    provenance: unconfirmed
    by: grade
    table:
      '1':
        by: uses_motor_efficiency
        table: {'no': 2.9 %, 'yes': 3.2 %}
      '2, A1, A2':
        by: uses_motor_efficiency
        table: {'no': 6.1 %, 'yes': 6.4 %}

  overall_efficiency_uncertainty:
    label: Greatest overall uncertainty of overall efficiency
    symbol: u_max
    kind: ratio
    clause: '6.2'
    provenance: unconfirmed
    by: grade
    table:
      '1': 2.9 %
      '2, A1, A2': 6.1 %

rules:
  uncertainty:
    title: Overall uncertainty
    clause: '6.2'
    use: uncertainty
    interpretation: >-
      It is the root sum of squares of the systematic errors and, where the point nearest the
      guarantee was repeated, Student's t at 95 % times the standard deviation of its mean.
    checks:
      torque:
        label: Overall error of torque
        applies: {when: uses_torque, otherwise: Torque was not used.}
        value: torque_uncertainty
        at_most: limit.torque_uncertainty
