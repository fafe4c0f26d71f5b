import pytest

from wildpop import InputError
from wildpop.catalogue import CATALOGUE
from wildpop.papers import eagle, saiga_harvest
from wildpop.parameters import as_typed


@pytest.mark.parametrize(
    ("name", "text", "value"),
    [
        ("initial_population", "1e5", 100_000),
        ("years", "12.0", 12),
        ("barrenness_lag", "false", False),
        ("drought_years", "[1, 3]", (1, 3)),
        ("drought_years", "[]", ()),
        ("drought_years", 4, (4,)),
        ("composition", "Kalmykia", "kalmykia"),
        ("composition", "0.2,0.3,0.5", (0.2, 0.3, 0.5)),
    ],
)
def test_values_are_read_from_text(name, text, value):
    assert getattr(saiga_harvest.Parameters(**{name: text}), name) == value


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("adult_survivl", 0.9, r"Did you mean adult_survival \(a number above 0 and below 1\)"),
        ("adult_survival", 95, "above 0 and below 1, not 95. Rates are fractions"),
        ("adult_survival", "0,93", "decimals with a point"),
        ("adult_survival", "nan", "must be a number"),
        ("adult_survival", "0.5 + 0.4", "must be a number"),
        ("territories", True, "must be a whole number"),
        ("territories", 2.5, "must be a whole number"),
        ("field_table", "absent.csv", "no such file"),
    ],
)
def test_a_bad_value_is_refused_with_its_remedy(name, value, message):
    with pytest.raises(InputError, match=message):
        eagle.Parameters.from_mapping({name: value})


@pytest.mark.parametrize("notebook", CATALOGUE, ids=lambda notebook: notebook.name)
def test_every_default_can_be_typed_back(notebook):
    typed = {name: as_typed(d.default) for name, d in notebook.parameters.definitions().items()}
    assert notebook.parameters.from_mapping(typed) == notebook.parameters()
