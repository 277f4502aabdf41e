format: 1
calculus: OPRA5
description: >-
  Oriented points with 20 sectors each, even ones being rays. i_j: the second is in the first's sector i, and
  the first in the second's sector j. s_k: they share a position.
source: >-
  Moratz 2006; Mossakowski and Moratz 2012, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic
  Properties of Qualitative Spatio-Temporal Calculi
model: {name: opra, m: 5}

expect:
  class: SA
  violations: {R4: 63840000}
  information: [99.8, 95.6]
  overlap: [0.0, 0.2]
  scheme: partition

closure:
  - name: single file
    network: ["a 0_10 b", "b 0_10 c"]
    expect: ["a 0_10 c"]
  - name: face to face, then turned round
    network: ["a 0_0 b", "b s_10 c"]
    expect: ["a 0_10 c"]
  - name: one position is not two
    network: ["a s_1 b", "b 0_0 c", "a s_0 c"]
    expect: inconsistent
