# Perevaryukha (2014), second half. Statements are our own summaries; figures are as printed.
- id: dome
  statement: The recruitment curve is a dome
  location: Fig. 3
  printed: "yes"
  note: >-
    As we reconstruct the equations from a poor scan, the curve rises for any constants. Crowding by
    the starting number gives a dome, but one that falls to zero.
- id: asymptote
  statement: At high stock the curve levels off above zero
  location: Fig. 3
  printed: "yes"
  note: >-
    It does so from below, not from above.
- id: two_crossings
  statement: The curve crosses R = S twice, within 16,000 spawners
  location: Fig. 3
  printed: "yes"
  status: calibrated
  note: >-
    We chose the constants to give this.
- id: repeller
  statement: The lower crossing repels
  location: Section on the new model
  printed: "yes"
  note: >-
    At our assumed constants.
- id: stable
  statement: The upper crossing is stable
  location: Section on the new model
  printed: "yes"
  note: >-
    At our assumed constants.
- id: basins
  statement: The lower crossing divides extinction from recovery
  location: Section on the new model
  printed: "yes"
  note: >-
    At our assumed constants.
- id: second_iterate
  statement: The second iterate shows the stability
  location: Section on the new model
  printed: "yes"
  note: >-
    It holds throughout the upper basin.
- id: sudden
  statement: The stock bears heavy fishing, then collapses with little warning
  location: Conclusion
  printed: "yes"
  note: >-
    We ask that the steady catch on the brink still be over half of the largest. At our assumed
    constants.
- id: knife_edge
  statement: Overfishing by 5% can ruin the stock
  location: Section on the threshold
  printed: "yes"
  note: >-
    A fixed catch 5% above the largest steady one. Any stock is ruined by that in the end; the
    threshold makes it irreversible.
- id: threshold
  statement: Spawners below which recruitment drops
  location: Fig. 2
  printed: "350,000"
  status: calibrated
  note: >-
    We scaled the model to this figure.
- id: data
  statement: The Volga's counts show a significant threshold
  location: Fig. 2
  printed: "yes"
  status: untestable
  note: >-
    Needs the counts of spawners and young behind Fig. 2.
- id: decline
  statement: Spawners fell from 2.5 million to 25,000
  location: Section on the threshold
  printed: "yes"
  status: untestable
  note: >-
    Needs the counts of spawners from 1979 to the 2000s.
