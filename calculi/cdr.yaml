format: 1
calculus: Cardinal direction relations
description: >-
  Connected regions: the tiles of the second's bounding box that the first meets. There is no true identity; b
  stands in.
source: >-
  Skiadopoulos and Koubarakis 2004, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic
  Properties of Qualitative Spatio-Temporal Calculi
model: cdr

expect:
  class: weakly associative Boolean algebra
  violations: {R4: 2936946, SA: 38, R6: 217, R6l: 209, R7: 214, R9: 5607, R10: 41834, PL: 22976}
  information: [99.5, 78.8, 60.9, 48.9]
  overlap: [0.0, 6.4, 18.6, 29.5]
  scheme: abstract

closure:
  - name: north of north
    network: ["a n b", "b n c"]
    expect: ["a n c"]
  - name: what lies south may be wider
    network: ["a n b"]
    expect: ["b (s s_sw s_se s_sw_se) a"]
  - name: each north of the other
    network: ["a n b", "b n a"]
    expect: inconsistent
