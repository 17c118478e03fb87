clauses:
  3.2.1.2: {title: Volume rate of flow, status: checked, rules: flow-head, quantities: flow}
  3.2.2: {title: Velocity of flow, status: checked, rules: flow-head, quantities: [inlet_velocity, outlet_velocity]}
  3.2.3.6: {title: Inlet total head, status: checked, rules: flow-head, quantities: inlet_head}
  3.2.3.7: {title: Outlet total head, status: checked, rules: flow-head, quantities: outlet_head}
  3.2.3.8: {title: Pump total head, status: checked, rules: flow-head, quantities: head}
  3.2.4.1: {title: Pump power output, status: checked, rules: efficiency, quantities: power_output}
  3.2.5.1: {title: Pump efficiency, status: checked, rules: efficiency, quantities: efficiency}
  3.2.5.4: {title: Overall efficiency, status: checked, rules: efficiency, quantities: overall_efficiency}
  '6.4': {title: Measuring power input, status: checked, rules: [efficiency, power], quantities: [power, motor_power, motor_efficiency]}
  9.2.1:
    title: Translation to the specified speed
    status: checked
    rules: [flow-head, efficiency, power]
    quantities: [speed_ratio, translated_speed, translated_flow, translated_head, translated_power, translated_efficiency, translated_overall_efficiency]
  9.4.1:
    title: Verifying flow and head
    status: checked
    rules: flow-head
    quantities: [curve_method, head_curve, efficiency_curve, overall_efficiency_curve, head_at_guarantee_flow, flow_at_guarantee_head]
  9.4.2: {title: Verifying efficiency, status: checked, rules: efficiency, quantities: [origin_line_flow, tested_efficiency]}
  9.4.3: {title: Verifying power input, status: checked, rules: power, quantities: [power_curve, highest_power]}
  '9.5': {title: Test report, status: checked, rules: report-contents}
  6.2.2.1: {title: Inlet head at a tapping, status: checked, rules: flow-head}
