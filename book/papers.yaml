# What the front page shows of each paper: its question and its best figure. `differences`
# opens its part of the page of discrepancies.
eagle:
  title: Steller's sea eagle
  authors: Romanov and Masterov
  question: Do nest-raiding bears make the population decline?
  figure: futures
  differences: >-
    The conclusions stand. Two rows of Table 1 do not add up, scenario 2 seems to use a rounded
    first-year survival, and the elasticities are those of single entries of the matrix.
saiga_harvest:
  title: Saiga and the hunt
  authors: Zhirnov
  question: How many can be shot, in good years and bad?
  figure: fig4_bad_years
  differences: >-
    The text does not fix the program, and no reading of it gives all the figures. These differ
    under our default reading; most hold under some other.
saiga_forage:
  title: Saiga and their forage
  authors: Yurezanskaya
  question: Does poor forage do more harm than poaching?
  figure: hypothesis
  differences: >-
    The solution is right. The abstract describes an effect that the equations do not yet have.
sturgeon:
  title: Volga sturgeon
  authors: Perevaryukha
  question: What does a threshold in recruitment mean for a fishery?
  figure: yield
  differences: >-
    The cascade and the threshold stand. The dome does not follow from the equations as we could
    read them, and the effect of stocking depends on its kind.
musk_deer:
  title: Musk deer
  authors: Revutskaya
  question: Can yearly totals reveal the sex ratio and the hunt?
  figure: profile
  differences: >-
    The fit with hunting cannot be rebuilt from the printed values, and totals cannot determine
    the hunting rates. The equations are our reconstruction.
