# The made-up test that every example starts from: H = 70 − 0.2 Q, through the guarantee point.
# The liquid weighs 0.8 × 999 × 9.81 = 7840.15 N/m³, so a psi is 2.88522 ft of it.

defaults:
  given:
    guarantee.flow: 100 m3/h
    guarantee.head: 50 m
    guarantee.speed: 1500 rpm
    liquid.specific_gravity: 0.8
  readings: |
    speed [rpm],flow [m3/h],head [m],power [kW]
    1500,50,60,12
    1500,90,52,14
    1500,100,50,15
    1500,110,48,16
    1500,150,40,20
