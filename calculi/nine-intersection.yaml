format: 1
calculus: 9-intersection
description: >-
  Simple regions in the plane: equal, disjoint, meet, overlap, covered by, inside, covers, contains.
source: >-
  Egenhofer 1991, as surveyed in Dylla, Mossakowski, Schneider and Wolter, Algebraic Properties of Qualitative
  Spatio-Temporal Calculi
model: nine-intersection

expect:
  class: RA
  information: [87.5, 62.3, 38.0, 21.1, 11.0, 5.5]
  overlap: [1.6, 15.5, 39.8, 63.0, 79.5, 89.5]
  scheme: partition

closure:
  - name: inside a neighbour
    network: ["a i b", "b m c"]
    expect: ["a d c"]
  - name: a shared part
    network: ["a cb b", "a i c", "b m c"]
    expect: inconsistent

relations: [e, d, m, o, cb, i, cv, ct]
identity: e
converse:
  e: e
  d: d
  m: m
  o: o
  cb: cv
  i: ct
  cv: cb
  ct: i
composition:
  e:
    e: e
    d: d
    m: m
    o: o
    cb: cb
    i: i
    cv: cv
    ct: ct
  d:
    e: d
    d: "*"
    m: d m o cb i
    o: d m o cb i
    cb: d m o cb i
    i: d m o cb i
    cv: d
    ct: d
  m:
    e: m
    d: d m o cv ct
    m: e d m o cb cv
    o: d m o cb i
    cb: m o cb i
    i: o cb i
    cv: d m
    ct: d
  o:
    e: o
    d: d m o cv ct
    m: d m o cv ct
    o: "*"
    cb: o cb i
    i: o cb i
    cv: d m o cv ct
    ct: d m o cv ct
  cb:
    e: cb
    d: d
    m: d m
    o: d m o cb i
    cb: cb i
    i: i
    cv: e d m o cb cv
    ct: d m o cv ct
  i:
    e: i
    d: d
    m: d
    o: d m o cb i
    cb: i
    i: i
    cv: d m o cb i
    ct: "*"
  cv:
    e: cv
    d: d m o cv ct
    m: m o cv ct
    o: o cv ct
    cb: e o cb cv
    i: o cb i
    cv: cv ct
    ct: ct
  ct:
    e: ct
    d: d m o cv ct
    m: o cv ct
    o: o cv ct
    cb: o cv ct
    i: e o cb i cv ct
    cv: ct
    ct: ct
