# A mass of 200 g falls from 200 mm on a stack of five cells.
tension: gap
chain: {cells: 5, mass: 10 g, wall: 1 kN/mm}
drive: {type: impact, mass: 200 g, height: 200 mm}
duration: 60 ms
