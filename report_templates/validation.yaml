# The wording of the record that `standards test --report` writes. Each entry is a Jinja template.

page:
  title: Software validation record
  identifier: Record {{ issue.identifier }}
  issued: Run on {{ issue.date }}
  footer: Record {{ issue.identifier }} · run on {{ issue.date }} · {{ producer }}
  end: End of record {{ issue.identifier }}
  stamp: FAILED

front:
  label: Outcome of the examples
  sound: Every example holds
  unsound: FAILED
  totals: >-
    {{ held }} of {{ cases }} cases hold. Faults of dimension or coverage: {{ faults }}.
  product: Product
  date: Date
  platform: Run with
  house: House rules
  no_house: None
  method: >-
    An example is a made-up test that stands beside a rule, with the result that the rule should
    give. Each is read and judged as a real job is. Most have several cases, which put a value below,
    on and above a limit. The run also checks the dimensions of each formula, and that no rule or
    limit lacks examples.
  scope: >-
    This shows that this installation does what the rule sets say. It does not show that a limit
    agrees with the standard: “dutypoint standards limits” lists those that have not been checked
    against its text.

column:
  ruleset: Rule set
  cases: Cases
  held: Hold
  failed: Failed
  faults: Faults
  file: Rule files
  digest: SHA-256
  example: Example
  subject: Rule or quantity
  line: Line
  expected: Expected
  got: Got
  outcome: Outcome
  place: Place
  fault: Fault

outcome:
  holds: Holds
  failed: FAILED

failures:
  title: Failures

digests:
  title: What was tested
  introduction: >-
    A shipped standard has one digest for all its files but the examples, the same by which “audit”
    knows it. Each shared file and each house file has its own.

signatures:
  title: Signatures
  statement: >-
    The signatories have reviewed this record, and keep it as evidence of how this version of the
    product and these rule files were tested.
  run_by: Run by
  reviewed_by: Reviewed by
  approved_by: Approved by
  name: Name
  signature: Signature
  date: Date

examples:
  title: "Examples: {{ name }}"
  introduction: >-
    Where an example has several cases, each result follows the value that was put in. A number
    holds if it rounds to the expected one.
