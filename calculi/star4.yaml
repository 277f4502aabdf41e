format: 1
calculus: STAR4
description: >-
  Points in the plane: the second is the same, or lies in one of eight half-open sectors of 45°.
source: >-
  Renz and Mitra 2004, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic Properties of
  Qualitative Spatio-Temporal Calculi
model: star4

expect:
  class: RA
  information: [88.9, 66.9, 45.0, 28.5, 17.4, 10.3]
  overlap: [1.2, 11.5, 30.9, 51.5, 68.5, 80.5]
  scheme: partition

closure:
  - name: neighbouring sectors
    network: ["a 0 b", "b 1 c"]
    expect: ["a (0 1) c"]
  - name: a round trip in one direction
    network: ["a 0 b", "b 0 c", "c 0 a"]
    expect: inconsistent

relations: [id, "0", "1", "2", "3", "4", "5", "6", "7"]
identity: id
converse:
  id: id
  "0": "4"
  "1": "5"
  "2": "6"
  "3": "7"
  "4": "0"
  "5": "1"
  "6": "2"
  "7": "3"
composition:
  id:
    id: id
    "0": "0"
    "1": "1"
    "2": "2"
    "3": "3"
    "4": "4"
    "5": "5"
    "6": "6"
    "7": "7"
  "0":
    id: "0"
    "0": "0"
    "1": "0 1"
    "2": "0 1 2"
    "3": "0 1 2 3"
    "4": "*"
    "5": "0 5 6 7"
    "6": "0 6 7"
    "7": "0 7"
  "1":
    id: "1"
    "0": "0 1"
    "1": "1"
    "2": "1 2"
    "3": "1 2 3"
    "4": "1 2 3 4"
    "5": "*"
    "6": "0 1 6 7"
    "7": "0 1 7"
  "2":
    id: "2"
    "0": "0 1 2"
    "1": "1 2"
    "2": "2"
    "3": "2 3"
    "4": "2 3 4"
    "5": "2 3 4 5"
    "6": "*"
    "7": "0 1 2 7"
  "3":
    id: "3"
    "0": "0 1 2 3"
    "1": "1 2 3"
    "2": "2 3"
    "3": "3"
    "4": "3 4"
    "5": "3 4 5"
    "6": "3 4 5 6"
    "7": "*"
  "4":
    id: "4"
    "0": "*"
    "1": "1 2 3 4"
    "2": "2 3 4"
    "3": "3 4"
    "4": "4"
    "5": "4 5"
    "6": "4 5 6"
    "7": "4 5 6 7"
  "5":
    id: "5"
    "0": "0 5 6 7"
    "1": "*"
    "2": "2 3 4 5"
    "3": "3 4 5"
    "4": "4 5"
    "5": "5"
    "6": "5 6"
    "7": "5 6 7"
  "6":
    id: "6"
    "0": "0 6 7"
    "1": "0 1 6 7"
    "2": "*"
    "3": "3 4 5 6"
    "4": "4 5 6"
    "5": "5 6"
    "6": "6"
    "7": "6 7"
  "7":
    id: "7"
    "0": "0 7"
    "1": "0 1 7"
    "2": "0 1 2 7"
    "3": "*"
    "4": "4 5 6 7"
    "5": "5 6 7"
    "6": "6 7"
    "7": "7"
