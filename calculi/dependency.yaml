format: 1
calculus: Dependency calculus
description: >-
  Points of a partial order: equal, below, above, incomparable with a common ancestor (^), or without one (~).
source: >-
  Ragni and Scivos 2005, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic Properties of
  Qualitative Spatio-Temporal Calculi
model: dependency
closure_decides_scenarios: true

expect:
  class: RA
  information: [80.0, 56.8, 34.9, 19.7, 10.6, 5.5]
  overlap: [4.0, 20.2, 43.9, 65.2, 80.2, 89.4]
  scheme: partition

closure:
  - name: an ancestor of an unrelated point
    network: ["a < b", "b ~ c"]
    expect: ["a ~ c"]
  - name: a common ancestor
    network: ["a < b", "a < c", "b ~ c"]
    expect: inconsistent

relations: ["=", "<", ">", "^", "~"]
identity: "="
converse:
  "=": "="
  "<": ">"
  ">": "<"
  "^": "^"
  "~": "~"
composition:
  "=":
    "=": "="
    "<": "<"
    ">": ">"
    "^": "^"
    "~": "~"
  "<":
    "=": "<"
    "<": "<"
    ">": "*"
    "^": "< ^ ~"
    "~": "~"
  ">":
    "=": ">"
    "<": "= < > ^"
    ">": ">"
    "^": "> ^"
    "~": "> ^ ~"
  "^":
    "=": "^"
    "<": "< ^"
    ">": "> ^ ~"
    "^": "*"
    "~": "> ^ ~"
  "~":
    "=": "~"
    "<": "< ^ ~"
    ">": "~"
    "^": "< ^ ~"
    "~": "*"
