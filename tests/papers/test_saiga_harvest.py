import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.testing import assert_allclose

from wildpop import InputError
from wildpop.papers import saiga_harvest as saiga
from wildpop.papers.saiga_harvest.checks import READINGS

P = saiga.Parameters()
GOOD = P.in_good_years()
SAFE = GOOD.but(poaching_share=0)


@pytest.mark.parametrize(
    ("p", "after", "before"),
    [
        (GOOD.but(harvest_rate=0), (5.2563, 23.9947), (6.2899, 34.3758)),
        (P.but(harvest_rate=0), (2.6911, 5.1614), (3.4374, 8.8042)),
        (SAFE.but(harvest_rate=0.2), (1.7224, 2.5764), (2.0611, 3.6911)),
        (SAFE.but(harvest_rate=0.3), (0.8834, 0.6778), (1.0571, 0.9710)),
        (SAFE.but(harvest_rate=0.4), (0.4087, 0.1451), (0.4891, 0.2079)),
        (GOOD.but(harvest_rate=0.3), (0.7097, 0.4374), (0.8492, 0.6266)),
    ],
)
def test_totals_match_a_separate_computation(p, after, before):
    for breeding, expected in {"after_mortality": after, "before_mortality": before}.items():
        totals = saiga.project(p.but(breeding=breeding)).totals
        assert_allclose(totals[[5, 10]] / 100_000, expected, atol=5e-5)


years = st.lists(st.integers(1, 10), max_size=4)
scenarios = st.fixed_dictionaries(
    {name: st.sampled_from(options) for name, options in READINGS.items()}
    | {
        "composition": st.sampled_from(["proportional", *saiga.BAGS, (0, 1, 0), (1, 0, 0)]),
        "harvest_rate": st.floats(0, 0.66),
        "poaching_share": st.floats(0, 0.5),
        "male_limited": st.booleans(),
        "drought_years": years,
        "dzhut_years": years,
        "disease_years": years,
    }
)


@given(scenarios)
def test_every_animal_is_accounted_for(values):
    p = saiga.Parameters(**values)
    herd = saiga.project(p)
    flows, bag = herd.accounts, herd.accounts.filter(like="bag").sum(axis=1)
    change = flows["births"] - flows["deaths"] - bag - flows["poached"]
    assert_allclose(change, np.diff(herd.totals), atol=1e-6)
    quota = p.harvest_rate * herd.totals[:-1] / (1 + p.poaching_share * p.poaching_included)
    assert_allclose(bag + flows["shortfall"], quota, atol=1e-6)
    assert (herd.herds >= 0).all() and (flows >= 0).all(axis=None)


def test_a_quota_larger_than_its_class_takes_what_is_there():
    first = saiga.project(SAFE.but(harvest_rate=0.5, composition=(0, 1, 0))).accounts.iloc[0]
    assert_allclose(first[["bag_males", "shortfall"]], [17_080, 50_000 - 17_080])


def test_births_need_males_only_in_the_extension():
    hinds = P.but(initial_males=[0] * 9, initial_females=[0, 1] + [0] * 7)
    free, limited = (saiga.project(hinds.but(male_limited=on)) for on in (False, True))
    assert free.accounts["births"].iloc[0] > 0
    assert not limited.accounts["births"].any()


def test_a_herd_that_is_all_shot_is_a_result():
    assert saiga.project(SAFE.but(harvest_rate=1)).totals[1:].tolist() == [0] * 10


def test_the_level_rate_solves_the_euler_lotka_equation():
    daughters = 0.5 * 0.75 * np.array([0.85, *0.96 * np.array([1.8] * 4 + [1.5] * 2 + [1] * 2)])
    growth = np.roots([1, *-daughters * 0.9 ** np.arange(1, 10)]).real.max()
    assert saiga.level_rate(SAFE) == pytest.approx(1 - 1 / growth, abs=1e-5)


def test_the_best_bag_lasts_and_a_higher_rate_does_not():
    *bag, rate = saiga.best_bag(GOOD).iloc[0]
    limited = GOOD.but(composition=bag, male_limited=True, years=80)

    def lasts(harvest_rate):
        herd = saiga.project(limited.but(harvest_rate=harvest_rate))
        return herd.totals[80] >= herd.totals[40] and not herd.accounts["shortfall"][40:].any()

    assert lasts(rate) and not lasts(rate + 0.002)
    assert saiga.lasting_rates(GOOD, [(0, 1, 0)])[0] < rate / 2


def test_all_readings_are_tried_and_the_ledger_uses_the_default():
    holds = saiga.agreement()
    assert len(holds.index.unique()) == 128
    assert holds.index[0] == tuple(getattr(P, name) for name in READINGS)
    claims = {claim.id.partition(".")[2]: claim for claim in saiga.claims()}
    for name, column in holds.items():
        assert (claims[name].verdict != "differs") == column.iloc[0]
        assert f"{column.sum()} of 128" in claims[name].note


def test_risk_rises_with_the_rate_and_a_closure_lowers_it():
    risk = saiga.policies(P.but(runs=300)).set_index(["rule", "rate"])["risk"]
    assert risk["fixed rate"].is_monotonic_increasing
    assert risk["closed when low", 0.2] < risk["fixed rate", 0.2]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"composition": [0.5, 0.5, 0.5]}, "sum to 1.5"),
        ({"composition": "kalmikia"}, "Did you mean 'kalmykia'"),
        ({"harvest_rate": 0.95}, "take 104.5% of the herd"),
        ({"dzhut_years": [11]}, "year 11, but the run covers years 1 to 10"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(InputError, match=message):
        P.but(**changes)
