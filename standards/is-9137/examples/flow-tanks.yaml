# 6.1.1 and 6.1.2: flow from a meter or a tank.

examples:
  - name: A meter's reading is the flow
    quantity: flow
    readings: |
      head [m],flow [m3/h]
      50,100
    expect: 100.0 m3/h

  - name: Mass flow is divided by the density
    # 20 / 800
    quantity: flow
    given: {liquid.density: 800 kg/m3}
    readings: |
      head [m],mass_flow [kg/s]
      50,20
    expect: 25.00 l/s

  - name: A weighing tank gives mass over density and time
    # 1200 / (800 × 60)
    quantity: flow
    given: {liquid.density: 800 kg/m3}
    readings: |
      head [m],tank_mass [kg],tank_time [s]
      50,1200,60
    expect: 25.00 l/s

  - name: What leaks from a weighing tank is added
    # 1200 / (1000 × 60) + 0.1 l/s
    quantity: flow
    given: {rig.tank_leakage: 0.1 l/s}
    readings: |
      head [m],tank_mass [kg],tank_time [s]
      50,1200,60
    expect: 20.10 l/s

  - name: A volumetric tank gives volume over time
    # 1.5 / 60
    quantity: flow
    readings: |
      head [m],tank_volume [m3],tank_time [s]
      50,1.5,60
    expect: 25.00 l/s

  - name: What leaks from a volumetric tank is added
    # 1.5 / 60 + 0.1 l/s
    quantity: flow
    given: {rig.tank_leakage: 0.1 l/s}
    readings: |
      head [m],tank_volume [m3],tank_time [s]
      50,1.5,60
    expect: 25.10 l/s

  - name: A rise of level is multiplied by the tank's area
    # 4 × 0.45 / 60
    quantity: flow
    given: {rig.tank_area: 4 m2}
    readings: |
      head [m],tank_rise [mm],tank_time [s]
      50,450,60
    expect: 30.00 l/s

  - name: A rise of level says nothing without the area
    quantity: flow
    readings: |
      head [m],tank_rise [mm],tank_time [s]
      50,450,60
    expect: unknown

  - name: A tank needs a time above zero
    quantity: flow
    readings: |
      head [m],tank_volume [m3],tank_time [s]
      50,1.5,$x
    expect: {'': unknown, 0: refused}
