# 5.7.6 and Appendix C: friction between tappings and flanges.
# At 180 m³/h the velocity heads are 0.1291 m (200 mm) and 2.0657 m (100 mm).

defaults:
  given:
    rig.inlet_diameter: 200 mm
    rig.outlet_diameter: 100 mm
    rig.inlet_gauge_height: 0.2 m
    rig.outlet_gauge_height: 0.7 m
    rig.inlet_tapping_distance: 400 mm
    rig.outlet_tapping_distance: 200 mm
    rig.pipe_material: steel
    liquid.viscosity: 1 cSt
  readings: |
    flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa]
    180,-19.62,392.4

examples:
  - name: Table 10 gives the roughness of each material
    # It gives only a range for concrete and riveted steel.
    quantity: roughness
    given: {rig.pipe_material: $x}
    expect:
      smooth: 0.000 mm
      steel: 0.050 mm
      asphalted-cast-iron: 0.120 mm
      galvanized-iron: 0.150 mm
      cast-iron: 0.250 mm
      concrete: unknown
      riveted: unknown

  - name: The friction factor solves Colebrook's equation
    # 1/√λ = −2 log(2.51 / (Re √λ) + k / (3.7 × 100 mm)), at Re = 636 620
    quantity: outlet_friction_factor
    given: {rig.pipe_material: $x}
    expect:
      smooth: 0.01260
      steel: 0.01747
      asphalted-cast-iron: 0.02096
      galvanized-iron: 0.02208
      cast-iron: 0.02512

  - name: A stated roughness takes the place of the table
    quantity: outlet_friction_factor
    given: {rig.pipe_material: concrete, rig.pipe_roughness: 1 mm}
    expect: 0.03800

  - name: Laminar flow has 64 / Re
    # Re = 1273.2
    quantity: outlet_friction_factor
    given: {liquid.viscosity: 500 cSt}
    expect: 0.05027

  - name: Friction at both tappings is added to the head
    # 44.4366 + 0.01652 × 2 × 0.1291 + 0.01747 × 2 × 2.0657
    quantity: head
    expect: 44.5130 m

  - name: Friction counts from 0.000 5 of the head
    # 0.0005 × 50 = 0.025 m
    quantity: friction_counts
    given: {tapping_head: 50 m, inlet_friction: 0 m, outlet_friction: $x m}
    expect: {0.0249: no, 0.025: yes, 0.0251: yes}

  - name: The parties may agree another threshold
    # 0.076 m is under 0.5 % of the head
    quantity: head
    given: {agreed.friction_threshold: 0.5 %}
    expect: 44.437 m

  - name: With no distances nothing is added
    quantity: added_friction
    without: [rig.inlet_tapping_distance, rig.outlet_tapping_distance]
    expect: none

  - name: A distance with no material leaves the head unknown
    quantity: head
    without: [rig.pipe_material]
    expect: unknown

  - name: There is no friction at shut-off
    quantity: head
    readings: |
      flow [m3/h],inlet_pressure [kPa],outlet_pressure [kPa]
      0,-19.62,392.4
    expect: 42.500 m

  - name: A free surface has no inlet friction
    quantity: inlet_friction
    readings: |
      flow [m3/h],inlet_level [m],outlet_pressure [kPa]
      180,1,392.4
    expect: 0.0000 m

  - name: Inlet friction is taken off the NPSH
    # −1.8 + 0.1291 − 0.0043 + (100 − 1.9) / 9.81
    quantity: npsh
    given: {test.barometric_pressure: 100 kPa, liquid.vapour_pressure: 1.9 kPa}
    expect: 8.3248 m
