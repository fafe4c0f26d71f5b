# Zhirnov (1982). Statements are our own summaries; figures are as printed.
# A label is the short form for the figure of readings.
- id: table_1
  statement: The starting structure adds up
  location: Table 1
  printed: "100.00%"
- id: two_years
  label: "No hunt: doubles in 2 years"
  statement: "Unhunted, good years: the herd after two years"
  location: Fig. 2
  printed: "more than 2×"
- id: ten_years
  label: "No hunt: 20× in 10 years"
  statement: "Unhunted, good years: the herd after ten years"
  location: Fig. 2
  printed: "more than 20×"
- id: mean_growth
  label: "Good years: mean growth 40%"
  statement: "Unhunted, good years: mean yearly growth"
  location: Fig. 2
  printed: "about 40%"
- id: least_growth
  label: "Good years: slowest 28%"
  statement: "Unhunted, good years: slowest yearly growth"
  location: Fig. 2
  printed: "28%"
  note: >-
    With unchanging rates, growth soon settles near its mean. The program may have had a step that
    the text omits.
- id: most_growth
  label: "Good years: fastest 49%"
  statement: "Unhunted, good years: fastest yearly growth"
  location: Fig. 2
  printed: "49%"
  note: >-
    With mothers counted before the year's deaths it is {other_most_growth:.0%}.
- id: yearlings_good
  label: "Yearlings bear 25–30%"
  statement: Share of calves born to yearlings in good years
  location: Analysis
  printed: "25 to 30%"
  note: >-
    Mean of the ten years. Table 2 gives yearlings too small a litter for the printed share.
- id: yearlings_bad
  label: "Bad years: yearlings under 8%"
  statement: Share of calves born to yearlings in bad years
  location: Analysis
  printed: "at most 8%"
  note: >-
    Printed as under 5–8%; we take the lowest year. Table 2 still lets half of the yearlings breed,
    where the prose says that almost none do.
- id: gain_cut
  label: "Bad spell cuts gain fourfold"
  statement: The first drought and dzhut cut the gain by
  location: Fig. 2
  printed: "4×"
  note: >-
    Gain over two good years against that over the first two bad ones. By default the second year
    wipes out the first one's gain, so the ratio is huge.
- id: falls
  label: "No hunt: falls in years 7–8"
  statement: The unhunted herd falls in years 7 and 8
  location: Fig. 2
  printed: "yes"
- id: doubles
  label: "Doubles after a bad spell"
  statement: The herd three years after the first bad spell
  location: Analysis
  printed: "more than 2×"
- id: calves
  label: "Calves 50–60% after a bad spell"
  statement: Calves after a bad spell, per animal that survived it
  location: Analysis
  printed: "50 to 60%"
  note: >-
    Calves alive in November, mean of years 3 and 10. The paper does not say when it counts them.
- id: rebound
  label: "Rebound of 37%"
  statement: Growth in the first good year after a bad spell
  location: Analysis
  printed: "37%"
  note: >-
    Year 3. Later years reach {fastest_bad:.0%}.
- id: mean_growth_bad
  label: "Bad years: mean growth 20%"
  statement: "Unhunted, bad years: mean yearly growth"
  location: Analysis
  printed: "about 20%"
  note: >-
    The arithmetic mean, which overstates compound growth.
- id: good_20
  label: "20% shot: grows 10% a year"
  statement: "20% shot, good years: yearly growth"
  location: Fig. 3
  printed: "about 10%"
  note: >-
    Poaching on top of the rate lowers it; the printed curve seems to have none added.
- id: good_30_level
  label: "30% shot: level for 5 years"
  statement: "30% shot, good years: the herd is level for five years"
  location: Fig. 3
  printed: "about 1×"
  note: >-
    With mothers counted before the year's deaths and no added poaching it is
    {other_good_30_level:.2f}.
- id: good_30_later
  label: "30% shot: then 5–6% lower"
  statement: "30% shot, good years: loss in the next five years"
  location: Fig. 3
  printed: "5 to 6%"
  note: >-
    With mothers counted before the year's deaths and no added poaching it is
    {other_good_30_later:.0%}.
- id: good_40_five
  label: "40% shot: halves in 5 years"
  statement: "40% shot, good years: fall in five years"
  location: Fig. 3
  printed: "almost 2×"
  note: >-
    With mothers counted before the year's deaths and no added poaching it is
    {other_good_40_five:.1f}.
- id: good_40_ten
  label: "40% shot: quarters in 10"
  statement: "40% shot, good years: fall in ten years"
  location: Fig. 3
  printed: "almost 4×"
  note: >-
    With mothers counted before the year's deaths and no added poaching it is
    {other_good_40_ten:.1f}.
- id: bags_alike
  label: "The bag hardly matters"
  statement: "Good years: the make-up of the bag hardly matters"
  location: Fig. 3
  printed: "yes"
  note: >-
    Within 10% at year 10. The printed equation ignores the make-up, so under it this cannot fail.
- id: bad_20_fall
  label: "20%, bad years: falls 20–22%"
  statement: "20% shot, bad years: deepest fall"
  location: Fig. 4
  printed: "20 to 22%"
  note: >-
    The printed curve needs a more productive herd than the default reading gives.
- id: bad_20_recovery
  label: "20%, bad years: then +10–15%"
  statement: "20% shot, bad years: recovery above the start"
  location: Fig. 4
  printed: "10 to 15%"
  note: >-
    The peak after year 2. The cause is the same.
- id: bad_decline
  label: "30–40%, bad years: declines"
  statement: "30% or 40% shot, bad years: lasting decline"
  location: Fig. 4
  printed: "yes"
- id: kalmykia_worse
  label: "Kalmykian bag is worse"
  statement: "Bad years: the Kalmykian bag does more harm"
  location: Fig. 4
  printed: "yes"
  note: >-
    Needs quotas, which the printed equation lacks.
- id: old_males_vanish
  label: "Kazakh bag: old males vanish"
  statement: "Bad years: the Kazakh bag leaves no males of class V or older"
  location: Analysis
  printed: "yes"
  note: >-
    At 30% shot. Needs quotas.
- id: no_males
  statement: Breeding goes on however few males are left
  location: Analysis
  printed: "yes"
  status: calibrated
  note: >-
    Built in: males do not enter the equation for births.
- id: advice_30
  label: "Advice: 30% in good years"
  statement: "Advice: 30% can be shot in good years"
  location: Conclusions
  printed: "yes"
  note: >-
    We ask that 90% of the herd be left after ten years. Under the default reading the rate is too
    high.
- id: advice_20
  label: "Advice: 20% for growth"
  statement: "Advice: 20% lets the herd grow in good years"
  location: Conclusions
  printed: "yes"
- id: advice_15
  label: "Advice: 15% in bad years"
  statement: "Advice: 15% can be shot in a decade with bad years"
  location: Conclusions
  printed: "yes"
  note: >-
    We ask that 90% of the herd be left after ten years. With the default reading it is not.
- id: advice_closure
  label: "Advice: close for 2 years"
  statement: "Advice: a closure of two years lets a herd recover"
  location: Conclusions
  printed: "yes"
  note: >-
    We ask that the unhunted herd grow in both years after a bad spell.
- id: advice_bag
  label: "Advice: the bag's make-up"
  statement: "Advice: a bag of 30% young, 20% males and 50% females lasts"
  location: Conclusions
  printed: "yes"
  note: >-
    At 20% shot in good years, the herd must grow and every quota be filled.
- id: history
  statement: The herds of 1951–1980 bear the model out
  location: Conclusions
  printed: "yes"
  status: untestable
  note: >-
    Needs the counts of those years, which the paper does not give.
