format: 1
calculus: OPRA7
description: >-
  Oriented points with 28 sectors each, even ones being rays. i_j: the second is in the first's sector i, and
  the first in the second's sector j. s_k: they share a position.
source: >-
  Moratz 2006; Mossakowski and Moratz 2012, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic
  Properties of Qualitative Spatio-Temporal Calculi
model: {name: opra, m: 7}

expect:
  class: SA
  violations: {R4: 481275648}
  information: [99.9, 96.7]
  overlap: [0.0, 0.1]
  scheme: partition

closure:
  - name: single file
    network: ["a 0_14 b", "b 0_14 c"]
    expect: ["a 0_14 c"]
  - name: face to face, then turned round
    network: ["a 0_0 b", "b s_14 c"]
    expect: ["a 0_14 c"]
  - name: one position is not two
    network: ["a s_1 b", "b 0_0 c", "a s_0 c"]
    expect: inconsistent
