# Yurezanskaya. Statements are our own summaries; figures are as printed.
- id: solution
  statement: The printed formulas solve the three equations
  location: Section on the model
  printed: "yes"
  note: >-
    Checked against the matrix exponential. They divide by K₂ − K, so where the two are equal their
    limit is needed.
- id: quality
  statement: The model describes how the quality of forage acts on the herd
  location: Abstract
  printed: "yes"
  note: >-
    Exchanging forbs and grasses leaves the herd unchanged. The text itself says that this link is
    still to be added.
- id: spring
  statement: The herd grows only in spring
  location: Section on the model
  printed: "yes"
  status: calibrated
  note: >-
    Built in as a rule.
- id: no_forage
  statement: With no forage there are no births
  location: Section on the model
  printed: "yes"
  status: calibrated
  note: >-
    Built in as a rule; tested with heavy grazing.
- id: cap
  statement: The most saiga
  location: Section on the model
  printed: "5000"
  status: calibrated
  note: >-
    Built in as a rule.
- id: floor
  statement: The fewest saiga, as a share of the start
  location: Section on the model
  printed: "2%"
  status: calibrated
  note: >-
    Built in as a rule; tested with heavy grazing.
- id: not_negative
  statement: Saiga and both plant groups stay above zero
  location: Section on the model
  printed: "yes"
  status: calibrated
  note: >-
    The author chose her rates to this end, and so did we.
- id: grasses
  statement: Grasses outweigh forbs
  location: Section on the model
  printed: "yes"
  status: calibrated
  note: >-
    The author chose her starting values to this end, and so did we.
- id: mortality
  statement: Deaths follow the monthly pattern of Bliznyuk (2009)
  location: Fig. 1
  printed: "yes"
  status: untestable
  note: >-
    Needs those monthly shares, which stand only in the missing figure.
- id: courses
  statement: The ten-year courses of saiga and plants
  location: Figs. 2 and 3
  printed: "yes"
  status: untestable
  note: >-
    Needs the figures, the monthly rates, the grazing rate b and the unit of 1.02.
- id: hypothesis
  statement: Poor forage harms saiga more than poaching or weather (Abaturov's hypothesis)
  location: Introduction
  printed: "yes"
  status: untestable
  note: >-
    Needs the effect of forage quality on births and deaths, which the paper does not give.
