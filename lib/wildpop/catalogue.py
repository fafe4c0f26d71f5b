"""The list of notebooks. Their packages load on demand, so the runner imports no model."""

from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from wildpop.errors import InputError, nearest
from wildpop.ledger import Claim
from wildpop.parameters import ParameterSet
from wildpop.resources import NOTEBOOKS


@dataclass(frozen=True)
class Notebook:
    """A notebook, and the paper that it reproduces (None if it is no one paper's)."""

    name: str
    paper: str | None
    summary: str

    @property
    def path(self) -> Path:
        return NOTEBOOKS / f"{self.name}.ipynb"

    @property
    def package(self) -> str:
        if self.paper:
            return f"wildpop.papers.{self.name}"
        return "wildpop." + self.name.replace("own_", "own.")

    @property
    def parameters(self) -> type[ParameterSet]:
        return import_module(self.package).Parameters

    def claims(self) -> list[Claim]:
        return import_module(self.package).claims() if self.paper else []


CATALOGUE = (
    Notebook("eagle", "eagle", "Steller's sea eagle: can it bear the loss of nestlings to bears?"),
    Notebook(
        "saiga_harvest", "saiga_harvest", "Saiga: how much can be shot in good and bad years?"
    ),
    Notebook("saiga_forage", "saiga_forage", "Saiga: does poor forage harm more than poaching?"),
    Notebook("ricker_cascade", "sturgeon", "Ricker's curve: period doubling and chaos"),
    Notebook("sturgeon", "sturgeon", "Volga sturgeon: a threshold in recruitment"),
    Notebook("musk_deer", "musk_deer", "Musk deer: what do yearly totals tell of sexes and hunt?"),
    Notebook("side_by_side", None, "The five papers compared"),
    Notebook("own_counts", None, "Your yearly counts: growth models, forecast and harvest"),
    Notebook("own_stock_recruit", None, "Your stock-recruit table: curves, threshold and yield"),
    Notebook("own_matrix", None, "Your projection matrix: growth rate and what drives it"),
)


def find(name: str) -> Notebook:
    """The notebook of that name."""
    notebooks = {notebook.name: notebook for notebook in CATALOGUE}
    if name not in notebooks:
        raise InputError(
            f"There is no notebook {name!r}. Did you mean {nearest(name, notebooks)}? "
            "`wildpop list` shows them all."
        )
    return notebooks[name]


def claims(paper: str | None = None) -> list[Claim]:
    """The claims of one paper (or of one of its chapters), or of all papers."""
    chapters = [n for n in CATALOGUE if n.paper and paper in (None, n.paper, n.name)]
    if not chapters:
        papers = ", ".join(dict.fromkeys(n.paper for n in CATALOGUE if n.paper))
        raise InputError(f"There is no paper {paper!r}. The papers are {papers}.")
    return [claim for chapter in chapters for claim in chapter.claims()]
