format: 1
calculus: OPRA4
description: >-
  Oriented points with 16 sectors each, even ones being rays. i_j: the second is in the first's sector i, and
  the first in the second's sector j. s_k: they share a position.
source: >-
  Moratz 2006; Mossakowski and Moratz 2012, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic
  Properties of Qualitative Spatio-Temporal Calculi
model: {name: opra, m: 4}

expect:
  class: SA
  violations: {R4: 16711680}
  information: [99.6, 94.6, 76.7]
  overlap: [0.0, 0.4, 5.9]
  scheme: partition

closure:
  - name: single file
    network: ["a 0_8 b", "b 0_8 c"]
    expect: ["a 0_8 c"]
  - name: face to face, then turned round
    network: ["a 0_0 b", "b s_8 c"]
    expect: ["a 0_8 c"]
  - name: one position is not two
    network: ["a s_1 b", "b 0_0 c", "a s_0 c"]
    expect: inconsistent
