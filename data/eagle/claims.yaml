# Romanov and Masterov (2008). Statements are our own summaries; figures are as printed.
- id: total_occupied
  statement: Occupied territories, summed over the years
  location: Table 1
  printed: "569"
  note: >-
    The yearly entries do not add up to the printed total, so one is probably misprinted. Table 2
    follows from the totals, which we use.
- id: total_empty
  statement: Empty territories, summed over the years
  location: Table 1
  printed: "250"
  note: >-
    As for the occupied territories. The printed totals agree with the 819 checks named in the
    methods.
- id: total_adults
  statement: Adults seen, summed over the years
  location: Table 1
  printed: "1400"
- id: total_immatures
  statement: Immatures seen, summed over the years
  location: Table 1
  printed: "333"
- id: total_territorial
  statement: Territorial adults seen, summed over the years
  location: Table 1
  printed: "1040"
- id: total_floaters
  statement: Floaters seen, summed over the years
  location: Table 1
  printed: "317"
- id: total_fledged
  statement: Nestlings fledged, summed over the years
  location: Table 1
  printed: "321.2"
- id: total_fledged_range
  statement: Least and most nestlings fledged
  location: Table 1
  printed: "300 to 355"
- id: total_eaten
  statement: Nestlings eaten, summed over the years
  location: Table 1
  printed: "127.4"
- id: total_eaten_range
  statement: Least and most nestlings eaten
  location: Table 1
  printed: "103 to 174"
- id: territory_checks
  statement: Checks of territories
  location: Methods
  printed: "819"
- id: birds_seen
  statement: Eagles seen
  location: Methods
  printed: "1998"
  status: untestable
  note: >-
    Needs the birds of unknown age, which Table 1 leaves out. It holds {birds_aged:,.0f} of known
    age.
- id: floaters_falling
  statement: Fewer floaters were seen each year
  location: Section 2.3
  printed: "yes"
- id: territorial
  statement: Territorial adults
  location: Table 2
  printed: "395"
- id: floaters
  statement: Floaters
  location: Table 2
  printed: "120"
- id: immatures
  statement: Immatures
  location: Table 2
  printed: "122"
- id: fledged
  statement: Fledglings a year
  location: Table 2
  printed: "111"
- id: eaten
  statement: Nestlings eaten by bears a year
  location: Table 2
  printed: "44"
- id: territorial_potential
  statement: Fledglings per territorial adult without bears
  location: Table 2
  printed: "0.39"
- id: adults
  statement: Adults
  location: Section 2.1
  printed: "515"
- id: population
  statement: Birds in the study area
  location: Section 2.1
  printed: "637"
- id: bear_loss
  statement: Share of nestlings lost to bears
  location: Abstract
  printed: "28.4%"
- id: observed_immature_share
  statement: Counted share of immatures
  location: Section 2.3
  printed: "19.2%"
- id: bald_eagle
  statement: Adult survival from the life table of captive bald eagles
  location: Section 2.2
  printed: "0.9497"
- id: k
  statement: Immatures per fledgling, printed as 122/111
  location: Equation 1
  printed: "1.10"
- id: first_year_stationary
  statement: First-year survival if λ = 1
  location: Equation 4
  printed: "0.243"
- id: maturing
  statement: Survival to first breeding if λ = 1
  location: Equation 5
  printed: "0.188"
- id: maturing_bound
  statement: Fledglings that reach breeding age, at best
  location: Section 2.2
  printed: "about 19%"
- id: fecundity_1
  statement: Fledglings per adult, as observed
  location: Table 3
  printed: "0.22"
- id: fecundity_2
  statement: Fledglings per adult, no bears
  location: Table 3
  printed: "0.30"
- id: fecundity_3
  statement: Fledglings per adult, floaters breed
  location: Table 3
  printed: "0.28"
- id: first_year_1
  statement: First-year survival P₁, as observed
  location: Table 3
  printed: "0.237"
- id: first_year_2
  statement: First-year survival P₁, no bears
  location: Table 3
  printed: "0.248"
  note: >-
    The paper finds P₁ by trial; the exact root is a little lower.
- id: first_year_3
  statement: First-year survival P₁, floaters breed
  location: Table 3
  printed: "0.245"
- id: lambda_1
  statement: Growth rate λ, as observed
  location: Table 3
  printed: "0.9914"
  note: >-
    The rounded F = 0.22 would give {rounded_fecundity_lambda:.4f}, so the authors computed
    unrounded.
- id: lambda_2
  statement: Growth rate λ, no bears
  location: Table 3
  printed: "1.0062"
  note: >-
    The authors seem to have settled on P₁ = 0.248, which gives λ = {rounded_lambda:.4f} and a share
    of {rounded_share:.3f}, as printed.
- id: lambda_3
  statement: Growth rate λ, floaters breed
  location: Table 3
  printed: "1.0028"
- id: rate_1
  statement: Yearly change, as observed
  location: Table 3
  printed: "-0.86%"
- id: rate_2
  statement: Yearly change, no bears
  location: Table 3
  printed: "+0.62%"
  note: >-
    It follows from the printed λ of this scenario.
- id: rate_3
  statement: Yearly change, floaters breed
  location: Table 3
  printed: "+0.28%"
- id: immature_share_1
  statement: Share of immatures in the stable structure, as observed
  location: Table 3
  printed: "0.192"
  status: calibrated
  note: >-
    The paper notes that this matches the counted share. It must, because P₁ was solved from the
    same counts.
- id: immature_share_2
  statement: Share of immatures in the stable structure, no bears
  location: Table 3
  printed: "0.250"
  note: >-
    It follows from the printed P₁ = 0.248.
- id: immature_share_3
  statement: Share of immatures in the stable structure, floaters breed
  location: Table 3
  printed: "0.237"
- id: elasticity_adult_1
  statement: Elasticity of λ to adult survival, as observed
  location: Table 3
  printed: "0.760"
  note: >-
    The printed value is that of the corner entry alone ({corner_1:.4f}). Adult survival also enters
    the top row.
- id: elasticity_adult_2
  statement: Elasticity of λ to adult survival, no bears
  location: Table 3
  printed: "0.697"
  note: >-
    The printed value is that of the corner entry alone ({corner_2:.4f}). Adult survival also enters
    the top row.
- id: elasticity_adult_3
  statement: Elasticity of λ to adult survival, floaters breed
  location: Table 3
  printed: "0.711"
  note: >-
    The printed value is that of the corner entry alone ({corner_3:.4f}). Adult survival also enters
    the top row.
- id: elasticity_fecundity_1
  statement: Elasticity of λ to fecundity, as observed
  location: Table 3
  printed: "0.033"
  note: >-
    The printed value is that of the adults' entry alone ({top_corner_1:.4f}). Birds that breed for
    the first time add the rest.
- id: elasticity_fecundity_2
  statement: Elasticity of λ to fecundity, no bears
  location: Table 3
  printed: "0.044"
- id: elasticity_fecundity_3
  statement: Elasticity of λ to fecundity, floaters breed
  location: Table 3
  printed: "0.042"
- id: elasticity_immature_1
  statement: Elasticity of λ to each of P₁ to P₆, as observed
  location: Table 3
  printed: "0.035"
- id: elasticity_immature_2
  statement: Elasticity of λ to each of P₁ to P₆, no bears
  location: Table 3
  printed: "0.044"
- id: elasticity_immature_3
  statement: Elasticity of λ to each of P₁ to P₆, floaters breed
  location: Table 3
  printed: "0.042"
- id: elasticity_ratio_1
  statement: Adult survival's elasticity as a multiple of fecundity's
  location: Section 2.3
  printed: "about 20×"
  note: >-
    This is scenario 1; the others give {elasticity_ratio_2:.0f} and {elasticity_ratio_3:.0f}, so 20
    is a fair round figure for the three together.
- id: bears_decide
  statement: The population declines with bears and grows without them
  location: Section 2.3
  printed: "yes"
- id: bear_effect
  statement: Loss in λ due to bears, also given as 1.48% a year
  location: Abstract
  printed: "0.0148"
  note: >-
    It follows from the printed λ without bears.
- id: halving_bears
  statement: Halving time at a loss of 1.48% a year
  location: Section 2.3
  printed: "47 years"
  note: >-
    A matter of rounding: the half is passed during the 47th year, after {halving_bears:.2f} years.
- id: halving
  statement: Halving time as observed
  location: Discussion
  printed: "80 years"
- id: three_rates
  statement: Survival before breeding acts on λ only as a product
  location: Discussion
  printed: "yes"
  note: >-
    Tested by exchanging P₁ and P₂.
- id: optimistic
  statement: Lower survival or later breeding would speed the decline
  location: Discussion
  printed: "yes"
  note: >-
    Tested with a survival of 0.94, and with first breeding at 7.
- id: point_a
  statement: Point A lies below curve S1 and above S2 and S3
  location: Fig. 3
  printed: "yes"
- id: stabilising_fecundity
  statement: Fecundity that would stop the decline
  location: Discussion
  printed: "0.266"
- id: a1
  statement: Adult survival that would stop the decline (A1)
  location: Fig. 3
  printed: "0.959"
- id: a2
  statement: Survival to first breeding that would stop the decline (A2)
  location: Fig. 3
  printed: "0.231"
- id: a3
  statement: Least adult survival at which floaters can stop it (A3)
  location: Fig. 3
  printed: "0.947"
- id: a4
  statement: Least survival to first breeding at which floaters can stop it (A4)
  location: Fig. 3
  printed: "0.177"
- id: floater_share
  statement: Floaters among adults today
  location: Discussion
  printed: "23.4%"
- id: new_floaters
  statement: Floaters at the new equilibrium
  location: Equation 11
  printed: "24"
- id: new_floater_share
  statement: Floaters among adults at the new equilibrium
  location: Discussion
  printed: "5.7%"
  note: >-
    Rounding to whole birds first gives {rounded_floater_share:.1%}, as printed.
- id: new_population
  statement: Birds at the new equilibrium
  location: Discussion
  printed: "541"
- id: new_population_share
  statement: The new equilibrium as a share of today's population
  location: Discussion
  printed: "85%"
