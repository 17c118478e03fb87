# What the chief of tests declares.

defaults:
  given:
    attestations.staff: yes
    attestations.arrangement: yes
    attestations.steady: yes
    attestations.records: yes
    attestations.methods: yes
    attestations.clean_water: yes

examples:
  - name: Six declarations cover an ordinary test, and one denial fails it
    rule: attestations
    given: {attestations.steady: $x}
    expect: {yes: pass, no: fail}

  - name: Silence is not a declaration
    rule: attestations
    without: [attestations.records]
    expect: undetermined

  - name: A lot of identical pumps needs a declaration on sampling
    rule: attestations
    given: {contract.lot_size: $x}
    expect: {1: pass, 2: undetermined}

  - name: That declaration completes the list
    rule: attestations
    given: {contract.lot_size: 20, attestations.sampling: yes}
    expect: pass

  - name: A weir needs a declaration of its own
    rule: attestations
    given: {rig.weir.shape: v-notch}
    expect: undetermined

  - name: So does an NPSH test
    rule: attestations
    given: {has_npsh_runs: yes}
    expect: undetermined

  - name: So does a flume
    rule: attestations
    given: {rig.flume: $x}
    expect: {yes: undetermined, no: pass}

  - name: So does a self-priming pump
    rule: attestations
    given: {pump.self_priming: $x}
    expect: {yes: undetermined, no: pass}

  - name: So does a deep-well pump
    rule: attestations
    given: {pump.deep_well: $x}
    expect: {yes: undetermined, no: pass}

  - name: Priming and the losses in the well complete the list
    rule: attestations
    given: {pump.self_priming: yes, pump.deep_well: yes, attestations.priming: $x, attestations.well_losses: yes}
    expect: {yes: pass, no: fail}
