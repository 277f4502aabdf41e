format: 1
calculus: QTC-B21
description: >-
  Two moving points in the plane: each approaches the other (-), keeps its distance (o) or recedes (+).
  Composition tells nothing.
source: >-
  Van de Weghe 2004, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic Properties of
  Qualitative Spatio-Temporal Calculi
model: qtc-b21

expect:
  class: RA without identity
  violations: {R6: 9, R6l: 9}
  information: [88.9, 0.0, 0.0, 0.0, 0.0, 0.0]
  overlap: [1.2, 100.0, 100.0, 100.0, 100.0, 100.0]
  scheme: abstract

closure:
  - name: nothing follows
    network: ["a -- b", "b -- c"]
    expect: ["a * c"]
  - name: both directions must agree
    network: ["a -+ b", "b -+ a"]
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
    "--": "*"
    "-o": "*"
    "-+": "*"
    o-: "*"
    oo: "*"
    "o+": "*"
    "+-": "*"
    "+o": "*"
    "++": "*"
  "-o":
    "--": "*"
    "-o": "*"
    "-+": "*"
    o-: "*"
    oo: "*"
    "o+": "*"
    "+-": "*"
    "+o": "*"
    "++": "*"
  "-+":
    "--": "*"
    "-o": "*"
    "-+": "*"
    o-: "*"
    oo: "*"
    "o+": "*"
    "+-": "*"
    "+o": "*"
    "++": "*"
  o-:
    "--": "*"
    "-o": "*"
    "-+": "*"
    o-: "*"
    oo: "*"
    "o+": "*"
    "+-": "*"
    "+o": "*"
    "++": "*"
  oo:
    "--": "*"
    "-o": "*"
    "-+": "*"
    o-: "*"
    oo: "*"
    "o+": "*"
    "+-": "*"
    "+o": "*"
    "++": "*"
  "o+":
    "--": "*"
    "-o": "*"
    "-+": "*"
    o-: "*"
    oo: "*"
    "o+": "*"
    "+-": "*"
    "+o": "*"
    "++": "*"
  "+-":
    "--": "*"
    "-o": "*"
    "-+": "*"
    o-: "*"
    oo: "*"
    "o+": "*"
    "+-": "*"
    "+o": "*"
    "++": "*"
  "+o":
    "--": "*"
    "-o": "*"
    "-+": "*"
    o-: "*"
    oo: "*"
    "o+": "*"
    "+-": "*"
    "+o": "*"
    "++": "*"
  "++":
    "--": "*"
    "-o": "*"
    "-+": "*"
    o-: "*"
    oo: "*"
    "o+": "*"
    "+-": "*"
    "+o": "*"
    "++": "*"
