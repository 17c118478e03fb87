# Every fixed word of a report, by group and name. Each entry is a Jinja template of plain text.

page:
  title: Pump acceptance test report
  identifier: Report {{ issue.identifier }}
  issued: Issued {{ issue.date }}
  footer: Report {{ issue.identifier }} · issued {{ issue.date }} · {{ producer }}
  number: Page {{ page }} of {{ pages }}
  draft: DRAFT
  end: End of report {{ issue.identifier }}
  contents: Contents
  summary: Summary

front:
  pump: >-
    {{ names | join(" ") }}{% if serial %}{{ ", serial" if names else "Serial" }} number
    {{ serial }}{% endif %}
  standard: Standard
  standard_in_full: >-
    {{ ruleset.standard.name }}, {{ ruleset.standard.title }}
    {%- if grade %}; {{ ruleset.standard.grade_word }} {{ grade }}{% endif %}.
    {% if ruleset.amendments %}With amendment{{ "s" if ruleset.amendments[1:] }}
    {{ ruleset.amendments | join(", ", "number") }}.{% endif %}
    {% if ruleset.later_amendments %}Issued after the contract and not applied:
    amendment{{ "s" if ruleset.later_amendments[1:] }}
    {{ ruleset.later_amendments | join(", ", "number") }}.{% endif %}
  verdict: >-
    Verdict under {{ standard.name }}{% if grade %}, {{ standard.grade_word }} {{ grade }}{% endif %}
  provisional_verdict: >-
    Provisional verdict under {{ standard.name }}{% if grade %}, {{ standard.grade_word }}
    {{ grade }}{% endif %}
  not_a_certificate: This report is a draft and not a certificate, for the reasons given below.
  decision_rule: "Decision rule: {{ rule }}"
  unstated: Not stated
  not_met: Not met
  unsettled: "{{ value }} (not conclusive)"
  duty: "Duty{% if name %}: {{ name }}{% endif %}"

revision:
  replaces: Revised report. It replaces report {{ report }}
  reason: "Reason: {{ reason }}"

declaration:
  deviations: Deviations from method
  deviations_found: >-
    {% if agreed or broken %}As given above.{% elif unsettled %}None recorded.{% else %}None.{% endif %}
    {% if unsettled %}The job gives too little to show that every condition was met.{% endif %}
  item_only: The results cover only the item tested.
  issuer: Issued by
  authority: >-
    {% if laboratory %}{{ laboratory.rstrip(".") }}. {% else %}The laboratory is not stated. {% endif %}
    {%- if draft %}A draft is not authorised.
    {%- elif name %}Authorised by {{ name.rstrip(".") }}.
    {%- else %}Who authorises the report is to be entered under “Signatures”.{% endif %}

verdict:
  accepted: Accepted{{ " (provisional)" if provisional }}
  rejected: Rejected{{ " (provisional)" if provisional }}
  inconclusive: Inconclusive
  invalid: Invalid test

meaning:
  accepted: The pump meets every guarantee that was judged.
  rejected: The pump misses at least one guarantee.
  inconclusive: The test does not settle whether the pump meets its guarantees.
  invalid: The test was not run as the standard demands. Its results are shown for information.

outcome:
  pass: Pass
  fail: FAIL
  undetermined: Undetermined
  not-applicable: Not applicable
  advised: Take note

notice:
  invalid: Why the test is invalid
  remarks: On the guarantees
  curve: Depends on the curve
  uncertainty: Uncertainty
  deviations: Agreed deviations
  advice: Take note
  excluded: Points left out
  point_excluded: "Point {{ point }}. {{ reason }}"
  remedies: What would pass (advice)
  overlays: Overlays in force
  checked: Limits checked
  provenance: Limits not confirmed
  unjudged: Not judged
  missing: Still needed for a certificate
  notes: Notes on the test
  breach: >-
    {% if found.measured and found.limit %}{{ check }}: {{ found.measured }}, limit
    {{ found.limit }}. {% elif check and not remark %}Not met: {{ check }}.{% endif %}{{ remark }}
  concerns: >-
    Concerns {{ names[:most] | join("; ") }}{% if names[most:] %}; and {{ names[most:] | length }}
    more{% endif %}.
  lacking: >-
    {% if names %}Missing: {{ names[:most] | join("; ") }}{% if names[most:] %}; and
    {{ names[most:] | length }} more{% endif %}. {% endif %}“Findings” gives the details.
  other_curves: >-
    The outcome would be {% for outcome, names in methods.items() %}“{{ outcome }}” with
    {{ names | join(", ") }}{{ "; " if not loop.last }}{% endfor %}.
  checked_by: >-
    Of the limits used, {{ checked.by }} confirmed {{ confirmed }} and corrected {{ corrected }}
    on {{ checked.date }}, against {{ checked.against }}.
  unchecked: >-
    {{ count }} of the {{ total }} limits used {{ "has" if count == 1 else "have" }} not been
    checked against the text of the standard. See “Limits used”.
  not_judged: >-
    {{ labels | join("; ") }}: stated in the contract, but no part of the verdict under this
    standard.

remedy:
  title: What would pass (advice, which never changes the verdict)
  found: >-
    {{ remedy.title }} would meet every guarantee: {{ ranges | join("; or ") }}. {{ remedy.caveat }}
    {% if invalidated %}In part or all of that range, this test would no longer meet:
    {{ invalidated }}.{% endif %}
  none: >-
    {{ remedy.title }}: none that was tried ({{ searched }}) is shown to meet every guarantee.
    {%- if missed %} It would miss: {{ missed }}.{% endif %}
    {%- if unsettled %} This test would not settle: {{ unsettled }}.{% endif %}

column:
  guarantee: Guarantee
  guaranteed: Guaranteed
  measured: Measured
  limit: Limit
  margin: Margin
  outcome: Outcome
  clause: Clause
  rule: Rule and checks
  quantity: Quantity
  unit: Unit
  flow: Flow
  term: Coefficient
  value: Value
  layer: Laid down by
  provenance: Provenance
  matter: Matter
  reading: Reading taken
  status: Status
  recorded: What the job records
  title: Title
  treatment: In this test
  step: Step
  working: Working
  uses: From steps
  blank: ""
  set_aside: Rule
  reason: Why not
  function: Function
  gives: What it gives
  header: Header
  taken_as: Taken as
  how_read: Note
  source: Source of error
  error: Its uncertainty
  sensitivity: Sensitivity
  contribution: Contribution

value:
  affirmed: "Yes"
  denied: "No"

charts:
  title: Performance charts
  caption: Figure {{ number }}. {{ name }}
  excluded: Excluded from the curve

conclusions:
  title: Conclusions
  comparison: Results against guarantees
  compared: >-
    {{ state }}{% if found.margin %}: {{ found.measured }}, limit
    {{ found.limit }}{% endif %}.
  pass: is met
  fail: is not met
  undetermined: is not settled
  fulfilment: Fulfilment
  extent: >-
    {% if not valid %}An invalid test proves no guarantee. On its figures alone: {% endif %}
    {%- if not met and not missed %}No guarantee could be settled.
    {%- elif not missed and not open %}The guarantees that were judged are wholly fulfilled.
    {%- elif met %}The guarantees are {{ "partly fulfilled" if missed else "partly proved" }}.
    {%- else %}No guarantee is shown to be fulfilled.{% endif %}
    Met: {{ met }}. Not met: {{ missed }}.{% if open %} Not settled: {{ open }}.{% endif %}
  recommendation: Recommendation
  remedies: What would pass (advice)
  decision: Final decision
  purchaser_decides: >-
    As the guarantees are not all shown to be met, the purchaser decides whether to take the pump.
  agreements: Special agreements
  no_agreements: The job records none.
  deviation: "departs from the standard by agreement: {{ deviation }}"
  agreed_limit: "{{ step.label }}{% if step.clause %} ({{ step.clause }}){% endif %} was agreed as {{ value }}."

recommendation:
  accepted: >-
    The pump can be accepted{% if provisional %}, on condition that the evidence listed on the
    first page is supplied and shows the test to be valid{% endif %}.
  rejected: >-
    The pump should be rejected, unless it is corrected and passes a new test.
    {% if provisional %}This holds on condition that the evidence listed on the first page is
    supplied and shows the test to be valid.{% endif %}
  inconclusive: >-
    The pump should be neither accepted nor rejected on this test. Supply what is missing, or test
    again so that each guarantee can be settled.
  invalid: >-
    The pump should be neither accepted nor rejected on this test. Repeat it within the standard's
    conditions, or record a special agreement where the standard allows one.

findings:
  title: Findings
  introduction: >-
    Each rule is shown with those of its checks that apply. A margin is how far the unrounded value
    lies inside its nearer limit, and is negative outside it. A rounded value is shown where the
    standard's rounding decides the outcome. Each title leads to its derivation in the annex.
  guarantee: "Guarantees: does the pump do what was promised?"
  validity: "Validity: was the test run as the standard demands?"
  record: "Record: does the report hold what the standard demands?"
  advice: Advice, which never changes the verdict
  set_aside: Rules that do not apply to this test
  declared: >-
    Each statement that passes was declared{% if name %} by {{ name }}{% else %} in the job{% endif %}.
  deviation: "Agreed deviation: {{ deviation }}"
  unmet: "Not met: {{ label }}"
  worst: "{{ subject }} (the worst of {{ cases }})"

tree:
  unfold: "Working: {{ title }}"
  clause: "{{ 'clause ' if clause[:1].isdigit() }}{{ clause }}"
  limit: limit
  margin: margin
  from: From
  lines: lines
  reading: "Reading taken:"
  above: see above
  likewise: Likewise
  alongside: For information
  applies: Conditions of the rule
  remainder: Also rests on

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

uncertainty:
  title: Uncertainty of the results
  summary: >-
    Each ± is at 95 %, and is for information.{% if clear %} No outcome rests on a smaller
    margin.{% endif %}{% if bare %} Scatter could not be estimated for: {{ bare | join("; ") }}.{% endif %}
  close: "{{ label }}: the margin, {{ margin }}, is smaller than its uncertainty, ± {{ uncertainty }}."
  not_known: >-
    Not known{% if titles %} for: {{ titles | join("; ") }}{% endif %}. {{ why }}
  introduction: >-
    Every figure is at 95 %. The contributions are taken as independent, and their root sum of
    squares is rounded up. Dimensions, heights and other values that the job states are taken as
    exact. The uncertainty informs: it moves no limit and changes no outcome.
  instrument: "{{ label }}, instrument error"
  repeats: "{{ label }}, scatter of repeated sets"
  fit: "{{ label }}, scatter about a fitted polynomial"
  standard: "{{ label }}"
  total: Uncertainty at 95 %
  unknown: Not known
  remark: >-
    {% if why %}{{ why }} {% endif %}{% if margin %}The margin{{ ", in terms of this value," if stands_in }}
    is {{ margin }}{% if close %}, which is smaller than its uncertainty{% endif %}.{% endif %}
    {%- if not has_scatter %} The scatter of the readings could not be estimated in full, so the true
    uncertainty may be greater.{% endif %}
  by_instrument: >-
    An instrument's error is put into every reading at once, upwards and downwards, and the result
    is worked out again; the greater change counts. So a result that is read from a curve takes in
    the curve's slope, and differs from any overall error that the findings give for a single point.
  by_repeats: >-
    Repeated sets give a point the random error t·s/√n, with Student's t. A point with one set takes
    the pooled s of the others. Each point is moved in turn; the error shown is that of the point
    that counts most.
  by_fit: >-
    With no repeated sets, each point has the random error t·s, with Student's t and the deviation s
    of the points about a least-squares polynomial. That includes any shape which the polynomial
    cannot follow. Each point is moved in turn.
  by_standard: Terms with no sensitivity are those of the standard's own budget.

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

limits:
  title: Limits used
  introduction: >-
    A primary limit comes from the text of the standard, a secondary one from the public source
    named, and an agreed one from the contract. An unconfirmed one has no source to show.

provenance:
  primary: Primary
  secondary: Secondary
  unconfirmed: Unconfirmed
  house: House figure
  confirmed: Confirmed
  corrected: Corrected
  agreed: Agreed

interpretations:
  title: How the standard was applied
  decision_rule: Decision rule
  notes: Notes
  amendment: "{{ amendment.date }}. {{ amendment.summary }}"
  introduction: Where the standard leaves room for more than one reading, these were taken.

unused:
  title: Fields not used
  list: "The job gives these, and they took no part in the result: {{ keys | join(', ') }}."

checklist:
  title: Check list of agreements
  introduction: The matters on which the standard advises the parties to agree before the test.
  agreed: Agreed
  open: Not recorded

register:
  title: Clause register
  introduction: >-
    A checked clause is judged by the rules named. An attested one is declared by a person. An
    informative one asks nothing of a test. For one that is not held, the text was not available.
  attested: Declared
  not_attested: Not declared ({{ key }})
  not_needed: "No declaration needed. {{ reason }}"

status:
  checked: Checked
  attested: Attested
  informative: Informative
  not-held: Not held

signatures:
  title: Signatures
  statement: >-
    {% if draft %}This is a draft. Signing it does not make it a certificate.{% else %}The
    signatories confirm that this report, with its annex, is a true record of the test. Its
    results hold for the pump tested alone.{% endif %}
  name: Name
  signature: Signature
  date: Date

role:
  authoriser: Authorised by
  test.chief_of_tests: Chief of tests
  test.manufacturer_representative: For the manufacturer
  test.purchaser_representative: For the purchaser

derivations:
  title: "Annex: derivations"
  introduction: >-
    Each step is printed once, under the first finding that needs it or with the working for
    each point. It gives the formula, the numbers put in and the result, in coherent SI units with
    speeds in revolutions a second; the contract's units follow in brackets. An input names the
    place where it stands in the job's files. Tests that only chose between formulas by what the job
    gives are left out.
  finding: "{{ title }} ({{ clause }}): {{ outcome }}"
  subjects: Working for each point, run and instrument
  subjects_introduction: >-
    Each formula is followed by its numbers for each point, named as on the test sheet: 3 is point
    3, 3.2 its second set, and A.2 the second reading of NPSH run A.
  further: Further working
  further_introduction: >-
    Any step that serves only the test sheet, or only shows that a rule does not apply, stands here.
  inputs: Read from {{ file }}
  condition: >-
    {{ working.formula }}{% if working.numbers != working.formula %}; in numbers,
    {{ working.numbers }}{% endif %}: {{ working.result }}
  functions: Functions in the formulas
  aliases: Taken as they stand
  basis: >-
    {% if uses or clause %}({% if uses %}from {{ uses }}{% endif %}{{ "; " if uses and clause }}
    {%- if clause %}clause {{ clause }}{% endif %}){% endif %}
  compared: >-
    {% if cases > 1 %}{{ cases }} cases, given under “Findings”:
    {% elif found.measured and found.limit %}{{ found.measured }}, limit {{ found.limit }}:{% endif %}
  limit: ({{ step.layer }}; {{ authority.provenance }})
  curve: "{{ curve.method }} curve on {{ curve.knots | length }} points"
