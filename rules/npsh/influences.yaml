# The error of NPSH, for the uncertainty of a guarantee's result. It is stated as a head, as a share, or both.

influences:
  npsh:
    label: NPSH
    when: given(known(instruments.npsh.error))
    scales: npsh
    error: rss(instruments.npsh.error)

  npsh-offset:
    label: NPSH
    when: given(known(instruments.npsh.head_error)) or not given(instruments.npsh.error)
    shifts: npsh
    error: rss(instruments.npsh.head_error)
