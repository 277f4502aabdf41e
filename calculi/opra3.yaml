format: 1
calculus: OPRA3
description: >-
  Oriented points with 12 sectors each, even ones being rays. i_j: the second is in the first's sector i, and
  the first in the second's sector j. s_k: they share a position.
source: >-
  Moratz 2006; Mossakowski and Moratz 2012, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic
  Properties of Qualitative Spatio-Temporal Calculi
model: {name: opra, m: 3}

expect:
  class: SA
  violations: {R4: 2963952}
  information: [99.4, 93.1, 71.4]
  overlap: [0.0, 0.6, 9.0]
  scheme: partition

closure:
  - name: single file
    network: ["a 0_6 b", "b 0_6 c"]
    expect: ["a 0_6 c"]
  - name: face to face, then turned round
    network: ["a 0_0 b", "b s_6 c"]
    expect: ["a 0_6 c"]
  - name: one position is not two
    network: ["a s_1 b", "b 0_0 c", "a s_0 c"]
    expect: inconsistent
