format: 1
calculus: QTC-B11
description: >-
  Two moving points on a line: each approaches the other (-), is still (o) or recedes (+). There is no true
  identity; oo stands in.
source: >-
  Van de Weghe 2004, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic Properties of
  Qualitative Spatio-Temporal Calculi
model: qtc-b11

expect:
  class: RA without identity
  violations: {R6: 8, R6l: 8}
  information: [88.9, 90.0, 93.2, 95.8, 97.5, 98.5]
  overlap: [1.2, 1.0, 0.5, 0.2, 0.1, 0.0]
  scheme: abstract

closure:
  - name: two approach a still point
    network: ["a -o b", "b o- c"]
    expect: ["a (-- -+ +-) c"]
  - name: unconstrained pairs narrow too
    network: ["a oo b", "c -- d"]
    expect: ["a (o- o+) c"]
  - name: a point is not both still and moving
    network: ["a oo b", "b -o c"]
    expect: inconsistent

relations: ["--", "-o", "-+", o-, oo, "o+", "+-", "+o", "++"]
identity: oo
converse:
  "--": "--"
  "-o": o-
  "-+": "+-"
  o-: "-o"
  oo: oo
  "o+": "+o"
  "+-": "-+"
  "+o": "o+"
  "++": "++"
composition:
  "--":
    "--": "-+ +-"
    "-o": "-o +o"
    "-+": "-- ++"
    o-: []
    oo: []
    "o+": []
    "+-": "--"
    "+o": "-o"
    "++": "-+"
  "-o":
    "--": []
    "-o": []
    "-+": []
    o-: "-- -+ +-"
    oo: "-o +o"
    "o+": "-- -+ ++"
    "+-": []
    "+o": []
    "++": []
  "-+":
    "--": "--"
    "-o": "-o"
    "-+": "-+"
    o-: []
    oo: []
    "o+": []
    "+-": "-+ +-"
    "+o": "-o +o"
    "++": "-- ++"
  o-:
    "--": "o- o+"
    "-o": oo
    "-+": "o- o+"
    o-: []
    oo: []
    "o+": []
    "+-": o-
    "+o": oo
    "++": "o+"
  oo:
    "--": []
    "-o": []
    "-+": []
    o-: "o- o+"
    oo: oo
    "o+": "o- o+"
    "+-": []
    "+o": []
    "++": []
  "o+":
    "--": o-
    "-o": oo
    "-+": "o+"
    o-: []
    oo: []
    "o+": []
    "+-": "o- o+"
    "+o": oo
    "++": "o- o+"
  "+-":
    "--": "-- ++"
    "-o": "-o +o"
    "-+": "-+ +-"
    o-: []
    oo: []
    "o+": []
    "+-": "+-"
    "+o": "+o"
    "++": "++"
  "+o":
    "--": []
    "-o": []
    "-+": []
    o-: "-- +- ++"
    oo: "-o +o"
    "o+": "-+ +- ++"
    "+-": []
    "+o": []
    "++": []
  "++":
    "--": "+-"
    "-o": "+o"
    "-+": "++"
    o-: []
    oo: []
    "o+": []
    "+-": "-- ++"
    "+o": "-o +o"
    "++": "-+ +-"
