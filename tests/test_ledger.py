from pathlib import Path

import pytest
import yaml

from wildpop import ledger
from wildpop.catalogue import CATALOGUE

VERDICTS = Path(__file__).with_name("verdicts.yaml")


@pytest.mark.parametrize(
    ("printed", "inside", "outside"),
    [
        ("0.9914", 0.991449, 0.991451),
        ("0.250", 0.24951, 0.24949),
        ("1,400", 1400.4, 1400.6),
        ("5.7%", 0.05749, 0.05751),
        ("about 40%", 0.361, 0.359),
        ("25 to 30%", 0.304, 0.306),
        ("more than 2×", 2.001, 2),
        ("at most 5000", 5000, 5001),
        ("300 to 355", (300, 355), (300, 356)),
        ("yes", True, False),
        ("3", 3, float("nan")),
    ],
)
def test_the_printed_digits_set_the_tolerance(printed, inside, outside):
    assert ledger.agrees(printed, inside)
    assert not ledger.agrees(printed, outside)


def test_a_calibrated_claim_can_still_differ_and_no_verdict_can_be_declared(monkeypatch):
    entry = {"id": "x", "statement": "", "location": "", "printed": "2.0", "status": "calibrated"}
    monkeypatch.setattr(ledger, "read_claims", lambda *_: [entry])
    assert ledger.judge("paper", {"x": 2})[0].verdict == "calibrated"
    (claim,) = ledger.judge("paper", {"x": 2.3})
    assert (claim.verdict, claim.note) == ("differs", "Off by +0.30.")
    entry["status"] = "reproduced"
    with pytest.raises(ValueError, match="other verdicts are computed"):
        ledger.judge("paper", {"x": 2.3})


@pytest.mark.parametrize("notebook", [n for n in CATALOGUE if n.paper], ids=lambda n: n.name)
def test_verdicts_are_the_recorded_ones(notebook):
    claims = notebook.claims()
    found = {claim.id: claim.verdict for claim in claims}
    assert found == yaml.safe_load(VERDICTS.read_text()).get(notebook.name)
    assert len(found) == len(claims)
    for claim in (c for c in claims if c.verdict != "reproduced"):
        explanation = claim.note.partition(". ")[2] if "Off by" in claim.note else claim.note
        assert explanation and not explanation.startswith("Holds under"), claim.id
