# What was tested, what was read and the curves through it.
# Each entry is a Jinja template of plain text.

particulars:
  title: Particulars
  dash: A dash marks what the job does not state for that instrument.

measurand:
  motor_power: motor power
  motor_efficiency: motor efficiency
  npsh: NPSH
  temperature_rise: rise in temperature

part:
  contract: Contract
  guarantee: Guaranteed values
  agreed: Agreed between the parties
  pump: Pump
  driver: Drive
  rig: Test rig
  liquid: Test liquid
  test: Test conditions and procedure
  attestations: Declarations that no rule asks for
  instruments: Instruments and calibration

sheet:
  title: Test sheet
  excluded: "* Point {{ point }} is shown, but left off the curves. {{ reason }}"
  point: Readings, as read from {{ file }}
  run: NPSH readings, as read from {{ file }}
  blank: A dash marks a cell that is blank in the file.
  dash: "Dashes{% if subjects %} under {{ subjects | join(', ') }}{% endif %}. {{ reason }}"

samples:
  title: Logged samples
  introduction: >-
    Each reading from {{ file }} is the mean of a logger's samples. A swing is the greatest distance
    of a sample from that mean.

columns:
  title: How the readings were read
  source: "{{ file }}{% if note %}: {{ note }}{% endif %}"
  not_read: Not used
  idle: Read, but no part of the result.

curves:
  title: Curves
  method: "Method: {{ method }}. {{ how }}"
  polynomial: >-
    Each curve is c₀ + c₁·Q + c₂·Q² + …, with the flow Q in m³/s and the result in the unit shown.

method:
  pchip: >-
    The shape-preserving piecewise cubic of Fritsch and Butland through the knots below.
  spline: A cubic spline with not-a-knot ends through the knots below.
  linear: Straight lines between the knots below.
  poly2: A polynomial of degree 2, fitted by least squares to the points below.
  poly3: A polynomial of degree 3, fitted by least squares to the points below.
  poly4: A polynomial of degree 4, fitted by least squares to the points below.
