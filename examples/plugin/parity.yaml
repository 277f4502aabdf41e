calculus: Parity of a difference
model: {name: parity, size: 6}
relations: [same, even, odd]
identity: same
converse: {same: same, even: even, odd: odd}
composition:
  same: {same: same, even: even,      odd: odd}
  even: {same: even, even: same even, odd: odd}
  odd:  {same: odd,  even: odd,       odd: same even}
