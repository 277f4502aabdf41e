format: 1
calculus: RCC-8
description: >-
  Regions with boundaries: equal, disconnected, externally connected, partly overlapping, tangential and non-
  tangential proper part, and their inverses.
source: >-
  Randell, Cui and Cohn 1992, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic Properties of
  Qualitative Spatio-Temporal Calculi
model: rcc8
closure_decides_scenarios: true

expect:
  class: RA
  information: [87.5, 62.3, 38.0, 21.1, 11.0, 5.5]
  overlap: [1.6, 15.5, 39.8, 63.0, 79.5, 89.5]
  scheme: partition

closure:
  - name: deep inside a neighbour
    network: ["a ntpp b", "b ec c"]
    expect: ["a dc c"]
  - name: at the edge of a neighbour
    network: ["a tpp b", "b ec c"]
    expect: ["a (dc ec) c"]
  - name: a shared part
    network: ["a tpp b", "a ntpp c", "b ec c"]
    expect: inconsistent

subalgebras:
  - name: H8
    generated_by:
      - eq tpp
      - ec ntpp
      - eq ec
      - eq dc po tpp ntpp tppi ntppi
    size: 147
tractable: H8

relations: [eq, dc, ec, po, tpp, ntpp, tppi, ntppi]
identity: eq
converse:
  eq: eq
  dc: dc
  ec: ec
  po: po
  tpp: tppi
  ntpp: ntppi
  tppi: tpp
  ntppi: ntpp
composition:
  eq:
    eq: eq
    dc: dc
    ec: ec
    po: po
    tpp: tpp
    ntpp: ntpp
    tppi: tppi
    ntppi: ntppi
  dc:
    eq: dc
    dc: "*"
    ec: dc ec po tpp ntpp
    po: dc ec po tpp ntpp
    tpp: dc ec po tpp ntpp
    ntpp: dc ec po tpp ntpp
    tppi: dc
    ntppi: dc
  ec:
    eq: ec
    dc: dc ec po tppi ntppi
    ec: eq dc ec po tpp tppi
    po: dc ec po tpp ntpp
    tpp: ec po tpp ntpp
    ntpp: po tpp ntpp
    tppi: dc ec
    ntppi: dc
  po:
    eq: po
    dc: dc ec po tppi ntppi
    ec: dc ec po tppi ntppi
    po: "*"
    tpp: po tpp ntpp
    ntpp: po tpp ntpp
    tppi: dc ec po tppi ntppi
    ntppi: dc ec po tppi ntppi
  tpp:
    eq: tpp
    dc: dc
    ec: dc ec
    po: dc ec po tpp ntpp
    tpp: tpp ntpp
    ntpp: ntpp
    tppi: eq dc ec po tpp tppi
    ntppi: dc ec po tppi ntppi
  ntpp:
    eq: ntpp
    dc: dc
    ec: dc
    po: dc ec po tpp ntpp
    tpp: ntpp
    ntpp: ntpp
    tppi: dc ec po tpp ntpp
    ntppi: "*"
  tppi:
    eq: tppi
    dc: dc ec po tppi ntppi
    ec: ec po tppi ntppi
    po: po tppi ntppi
    tpp: eq po tpp tppi
    ntpp: po tpp ntpp
    tppi: tppi ntppi
    ntppi: ntppi
  ntppi:
    eq: ntppi
    dc: dc ec po tppi ntppi
    ec: po tppi ntppi
    po: po tppi ntppi
    tpp: po tppi ntppi
    ntpp: eq po tpp ntpp tppi ntppi
    tppi: ntppi
    ntppi: ntppi
