format: 1
calculus: Point calculus without identity
description: >-
  PC≈: points on a line, where those nearer than a threshold count as about equal.
source: >-
  Dylla, Mossakowski, Schneider and Wolter, Algebraic Properties of Qualitative Spatio-Temporal Calculi
model: point-approx

expect:
  class: RA without identity
  information: [66.7, 29.6, 12.3, 4.9, 1.9, 0.7]
  overlap: [11.1, 49.8, 77.0, 90.4, 96.2, 98.5]
  scheme: abstract

closure:
  - name: nearness does not carry over
    network: ["a ≈ b", "b ≈ c"]
    expect: ["a * c"]
  - name: before something near
    network: ["a < b", "b ≈ c"]
    expect: ["a (< ≈) c"]
  - name: cycle
    network: ["a < b", "b < c", "c ≈ a"]
    expect: inconsistent

relations: ["<", "≈", ">"]
converse:
  "<": ">"
  "≈": "≈"
  ">": "<"
composition:
  "<":
    "<": "<"
    "≈": "< ≈"
    ">": "*"
  "≈":
    "<": "< ≈"
    "≈": "*"
    ">": "≈ >"
  ">":
    "<": "*"
    "≈": "≈ >"
    ">": ">"
