# Revutskaya. Statements are our own summaries; figures are as printed.
- id: equilibrium
  statement: Equilibrium without hunting
  location: Results
  printed: "2.1 thousand"
  status: calibrated
  note: >-
    Female survival is not printed; we solved it from this figure.
- id: female_share
  statement: Females at that equilibrium
  location: Results
  printed: "61.6%"
  status: calibrated
  note: >-
    Male survival is not printed; we solved it from this figure.
- id: female_survival
  statement: Survival of adult females
  location: Results
  printed: "more than 0.9"
  note: >-
    The value that the printed equilibrium implies.
- id: stable
  statement: The equilibrium without hunting is stable
  location: Results
  printed: "yes"
- id: stable_hunted
  statement: The equilibrium with hunting is stable
  location: Results
  printed: "yes"
  note: >-
    With the first fit's survival rates.
- id: no_own_swings
  statement: The counts' swings must come from outside the model
  location: Results
  printed: "yes"
  note: >-
    Both eigenvalues are real and positive, so the model does not oscillate.
- id: equilibrium_hunted
  statement: Equilibrium with hunting
  location: Results
  printed: "1.99 thousand"
  note: >-
    We keep the first fit's survival rates. The second fit must differ in values that are not
    printed.
- id: female_share_hunted
  statement: Females at the equilibrium with hunting
  location: Results
  printed: "71.5%"
  note: >-
    The printed hunting rates are far too small to move the sex ratio so much; other values of the
    second fit must do it.
- id: hunt_shifts
  statement: The hunt, aimed at males, raises the share of females
  location: Results
  printed: "yes"
  note: >-
    With the printed rates it falls slightly: the smaller population spares more young males from
    crowding than the hunt removes.
- id: crowding_ratio
  statement: Without hunting, α as a multiple of β
  location: Results
  printed: "almost 2×"
- id: crowding_equal
  statement: With hunting, α and β are nearly equal
  location: Results
  printed: "about 1×"
  note: >-
    The text then repeats the first fit's values, which looks like a slip in copying.
- id: delay_form
  statement: The model can be written in totals alone, with a delay
  location: Equation 4
  printed: "yes"
- id: hunt_from_totals
  statement: Totals alone can determine the hunting pressure
  location: Conclusion
  printed: "yes"
  note: >-
    Other hunting rates, with survival and births to match, give exactly the same totals. One of the
    five must be known from elsewhere.
- id: r_squared
  statement: Adjusted R² of both fits
  location: Results
  printed: "0.9"
  status: untestable
  note: >-
    Needs the counts.
- id: error
  statement: Mean error of approximation
  location: Results
  printed: "24.9 to 25.5%"
  status: untestable
  note: >-
    Needs the counts.
- id: trend
  statement: The fits follow the fall of 1992–2001 and the rise after it
  location: Figure
  printed: "yes"
  status: untestable
  note: >-
    Needs the counts. The model can take that shape, as the synthetic series shows.
- id: official_bag
  statement: The official bag, a tenth of it females, as a share of the population
  location: Results
  printed: "about 4%"
  status: untestable
  note: >-
    Needs the hunting records. The fitted rates imply {model_bag:.1%}, of which
    {model_bag_females:.0%} are females.
