# The register. We hold none of the text, so it lists only the clauses whose numbers we know, and
# each title is our own word for the subject.

clauses:
  '6.1':
    title: Parallel operation
    status: not-held
    rules: head-rise
    quantities: head_rise
    note: The rise of head to shut-off comes from one public source. Nothing else in this clause is judged.
  8.3.3:
    title: The performance test
    status: not-held
    rules: [test-speed, curve-method]
    quantities: [speed_deviation, default_curve, curve_method]
    note: >-
      The range of speed and the kinds of curve come from one public source. The points, the liquid
      and the accuracy of the instruments are not judged, nor are vibration and temperatures.
  Table 16:
    title: Tolerances on performance
    status: not-held
    rules: [flow-head, shutoff-head, power, efficiency, npshr, npsh-flow, stages]
    quantities: [head_at_guarantee_flow, least_head, greatest_head, shutoff_head, least_shutoff, greatest_shutoff,
                 tested_power, power_ceiling, tested_efficiency, efficiency_floor, head_drop, measured_npsh, npsh_ceiling]
    note: The figures come from one public source. What NPSH3 means comes from ISO 9906:1999.
  'ISO/IEC 17025, 7.8':
    title: Test reports
    status: not-held
    rules: [report-contents, calibration]
    note: We hold nothing of API 610 on the report, so public summaries of this clause are followed.
