format: 1
calculus: QTC-C22
description: >-
  QTC-C21 with the speeds compared, less the 34 combinations that a still point rules out.
source: >-
  Van de Weghe 2004, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic Properties of
  Qualitative Spatio-Temporal Calculi
model: qtc-c22

expect:
  class: SA without identity
  violations: {R4: 7208064, R6: 208, R6l: 208}
  information: [99.5, 95.0, 78.0]
  overlap: [0.0, 0.3, 5.7]
  scheme: abstract

closure:
  - name: stillness carries over
    network: ["a ooooo b", "b ooooo c"]
    expect: ["a ooooo c"]
  - name: a point is not both still and moving
    network: ["a ooooo b", "b -ooo+ c"]
    expect: inconsistent
  - name: each slower than the next
    network: ["a --oo- b", "b --oo- c", "c --oo- a"]
    expect: inconsistent
