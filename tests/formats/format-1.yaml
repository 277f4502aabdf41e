# Every key of format 1 but `tables` and `file`. Never edit this: each release must read it as it is.
format: 1
calculus: Points
description: Points on a line
source: folklore
relations: [lt, "=", gt]
identity: "="
converse: {lt: gt, "=": "=", gt: [lt]}
composition:
  lt: {lt: &lt lt, "=": *lt, gt: "*"}
  "=": {lt: (lt), "=": "=", gt: gt}
  gt: {lt: "lt, = | gt", "=": gt, gt: gt}
model: {name: point, names: {lt: "<", gt: ">"}}
closure_decides_scenarios: true
expect:
  class: RA
  violations: {R4: 0}
  information: [66.7, 51.9]
  overlap: [11.1, 24.3]
  scheme: partition
  converse: strong
  composition: weak
closure:
  - {name: chain, network: [a lt b, [b, [lt, "="], c]], expect: [a lt c]}
  - {name: cycle, network: [a lt b, b lt a], expect: inconsistent}
scenarios:
  - {name: count, network: [a * b], expect: 3, time_limit: 30}
  - {name: some, network: [a * b], expect: some}
  - {name: none, network: [a lt b, b lt a], expect: none}
  - {name: this, network: [a * b], expect: [a = b]}
laws:
  - {name: idempotent, law: x ; x = x, for: x, over: all, violations: 1}
properties: {reflexive: "=", symmetric: "=", transitive: "*", serial: "*", not symmetric: lt gt}
subalgebras:
  - {name: strict, relations: [lt, gt, "=", "*"], size: 4}
  - {name: chains, generated_by: base, under: composition, size: 4}
tractable: strict
