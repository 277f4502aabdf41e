format: 1
calculus: RCC-5
description: >-
  Regions as sets: equal, discrete, partly overlapping, proper part and its inverse.
source: >-
  Randell, Cui and Cohn 1992, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic Properties of
  Qualitative Spatio-Temporal Calculi
model: rcc5
closure_decides_scenarios: true

expect:
  class: RA
  information: [80.0, 56.8, 34.9, 19.7, 10.6, 5.5]
  overlap: [4.0, 20.2, 43.9, 65.2, 80.2, 89.4]
  scheme: partition

closure:
  - name: a part of what is apart
    network: ["a pp b", "b dr c"]
    expect: ["a dr c"]
  - name: overlapping a part
    network: ["a po b", "b pp c"]
    expect: ["a (po pp) c"]
  - name: a shared part
    network: ["a pp b", "a pp c", "b dr c"]
    expect: inconsistent

relations: [eq, dr, po, pp, ppi]
identity: eq
converse:
  eq: eq
  dr: dr
  po: po
  pp: ppi
  ppi: pp
composition:
  eq:
    eq: eq
    dr: dr
    po: po
    pp: pp
    ppi: ppi
  dr:
    eq: dr
    dr: "*"
    po: dr po pp
    pp: dr po pp
    ppi: dr
  po:
    eq: po
    dr: dr po ppi
    po: "*"
    pp: po pp
    ppi: dr po ppi
  pp:
    eq: pp
    dr: dr
    po: dr po pp
    pp: pp
    ppi: "*"
  ppi:
    eq: ppi
    dr: dr po ppi
    po: po ppi
    pp: eq po pp ppi
    ppi: ppi
