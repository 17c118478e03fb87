# 9.4.3: the guarantee of power input.

rules:
  power:
    title: Power input
    clause: 9.4.3
    use: max-power
    applies:
      - when: given(guarantee.max_power) or given(guarantee.power)
        otherwise: The contract agrees no maximum power.
      - when: given(guarantee.max_power)
        otherwise: A rated power is not a ceiling, so power is not judged. To agree one, give max_power.
    interpretation: >-
      The highest power anywhere within the tolerance on flow is held against the agreed maximum,
      with no tolerance of its own. A rated power alone is not such a maximum.
