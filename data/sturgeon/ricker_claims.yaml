# Perevaryukha (2014), first half. Statements are our own summaries; figures are as printed.
- id: fixed_point
  statement: The fixed point is ln a / b
  location: Section on Ricker's model
  printed: "yes"
- id: slope
  statement: The slope there is 1 − ln a
  location: Section on Ricker's model
  printed: "yes"
- id: b_scales
  statement: b does not change the kind of dynamics
  location: Section on Ricker's model
  printed: "yes"
  note: >-
    The period is the same for three values of b, far apart.
- id: falls_to_zero
  statement: Recruitment falls to zero at high stock
  location: Equation 1
  printed: "yes"
- id: no_allee
  statement: Recruits per spawner are highest at the lowest stock
  location: Equation 1a
  printed: "yes"
- id: two_cycle
  statement: A 2-cycle appears at a = e²
  location: Section on Ricker's model
  printed: "7.389056"
  note: >-
    The paper gives e²; we write it to six decimals.
- id: four_cycle
  statement: A 4-cycle appears at a =
  location: Section on Ricker's model
  printed: "12.51"
- id: cascade
  statement: A Feigenbaum cascade follows
  location: Section on Ricker's model
  printed: "yes"
  note: >-
    Its steps shrink by the same δ as the logistic map's.
- id: chaos
  statement: Chaos begins at a =
  location: Section on Ricker's model
  printed: "about 14.8"
- id: sensitive
  statement: In chaos the orbit is sensitive to its start
  location: Section on Ricker's model
  printed: "yes"
  note: >-
    The Lyapunov exponent at a = 20 is positive.
- id: windows
  statement: Periodic windows lie within the chaos
  location: Section on Ricker's model
  printed: "yes"
- id: tangent
  statement: Period 3 is born in a tangent bifurcation
  location: Section on Ricker's model
  printed: "yes"
  note: >-
    There is no 3-cycle just before it, and a pair just after.
- id: all_periods
  statement: Period 3 comes with all other periods
  location: Section on Ricker's model
  printed: "yes"
  note: >-
    Sharkovsky's theorem; we find every period up to 8.
- id: intermittency
  statement: Intermittency comes before period 3
  location: Fig. 1
  printed: "yes"
- id: singer
  statement: The curve meets Singer's condition
  location: Section on interpretation
  printed: "yes"
- id: stocking_multiplier
  statement: Stocking makes the dynamics chaotic, if it multiplies a
  location: Section on interpretation
  printed: "yes"
  note: >-
    Tested by tripling a from 6.
- id: stocking_release
  statement: Stocking makes the dynamics chaotic, if it is a constant release
  location: Section on interpretation
  printed: "yes"
  note: >-
    No release that we tried makes a steady stock (a = 6) chaotic, and a release can end chaos. The
    paper does not say which kind of stocking it means.
- id: fishing
  statement: Fishing damps the swings
  location: Section on interpretation
  printed: "yes"
  note: >-
    From a = 20, each further 20% caught narrows them.
