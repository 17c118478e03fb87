# The speed of the test.

examples:
  - name: A speed over 20 % from that specified is pointed out
    rule: test-speed
    readings: |
      speed [rpm],flow [m3/h],head [m]
      $x,100,50
    expect: {1199: fail, 1200: pass, 1201: pass, 1799: pass, 1800: pass, 1801: fail}
