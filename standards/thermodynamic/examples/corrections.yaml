# 10: bearings and seals, and heat transfer.

examples:
  - name: Table 10.1, at 1500 rpm on a seal of 100 mm, gives 15 × k_x watts
    quantity: external_loss
    given: {rig.shaft_seal_diameter: 100 mm, rig.bearings: $x}
    expect:
      overhung-ball-gland: 720 W
      overhung-ball-seal: 420 W
      overhung-roller-gland: 810 W
      overhung-roller-seal: 510 W
      overhung-double-seal: 195 W
      between-bearings-ball-glands: 1020 W
      between-bearings-ball-seals: 420 W
      between-bearings-roller-seals: 600 W

  - name: A stated coefficient serves in place of the table
    quantity: efficiency
    given: {rig.shaft_seal_diameter: 100 mm, rig.bearing_loss_coefficient: 48 W min/m2}
    expect: 79.533 %  # 981 / (1226.25 + 7.2)

  - name: A seal with no bearings named is not taken to lose nothing
    quantity: efficiency
    given: {rig.shaft_seal_diameter: 100 mm}
    expect: unknown

  - name: Heat lost to a cooler room is added, and heat gained from a warmer one taken off
    quantity: mechanical_energy
    given: {rig.exposed_area: 5 m2, test.ambient_temperature: $x degC}
    expect: {10: 1231.25 J/kg, 30: 1221.25 J/kg}  # 10 × 5 × 10 W over 100 kg/s

  - name: The corrections may come to 1 % of the power input
    rule: correction-share
    given: {agreed.external_loss: $x W, mechanical_energy: 1980 J/kg}
    expect: {1990: pass, 2000: pass, 2010: fail}

  - name: A record with the data for both corrections is complete
    rule: corrections
    given: &both {agreed.external_loss: 1 kW, rig.exposed_area: 5 m2, test.ambient_temperature: 20 degC}
    expect: pass

  - {name: Nothing is then left out, rule: left-out, given: *both, expect: pass}
  - {name: Without them the record is incomplete, rule: corrections, expect: undetermined}
  - {name: The first page then says so, rule: left-out, expect: fail}
