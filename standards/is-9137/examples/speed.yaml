defaults:
  readings: |
    speed [rpm],flow [m3/h],head [m]
    $x,100,50

examples:
  - name: The test may run 50 % below the specified speed, to the nearest per cent
    rule: test-speed
    expect: {740: fail, 745: pass, 750: pass, 760: pass}

  - name: The test may run 20 % above it; 20.5 % rounds to the even 20 %
    rule: test-speed
    expect: {1790: pass, 1800: pass, 1807.5: pass, 1808: fail}
