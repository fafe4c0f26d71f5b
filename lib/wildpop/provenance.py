"""What a run depends on: versions, code and input files."""

import hashlib
import json
import platform
from importlib.metadata import version
from pathlib import Path
from typing import Any

from wildpop.catalogue import CATALOGUE, Notebook
from wildpop.parameters import ParameterSet
from wildpop.resources import DATA, PACKAGE

# The layout of results.json and of the output folder. Raise it only with a migration.
FORMAT = 1

# The runner names the folder for a notebook's tables, figures and results in this variable.
OUTPUT_VARIABLE = "WILDPOP_OUTPUT"


def _sha256(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()


def describe(notebook: str, parameters: ParameterSet) -> dict[str, Any]:
    """The `provenance` part of results.json."""
    packages = ("wildpop", "numpy", "scipy", "pandas", "matplotlib", "papermill")
    return {
        "format": FORMAT,
        "notebook": notebook,
        "versions": {"python": platform.python_version()} | {p: version(p) for p in packages},
        "seed": getattr(parameters, "seed", None),
        "inputs": [
            {"parameter": name, "file": path.name, "sha256": _sha256(path)}
            for name, path in parameters.files()
        ],
    }


def code_hash(notebook: Notebook) -> str:
    """A hash of the notebook's cells and of all the code and data that it can reach."""
    # A paper's chapter uses no other paper, so those may change without making it stale.
    others = [n for n in CATALOGUE if notebook.paper and n.paper != notebook.paper]
    apart = [PACKAGE.joinpath(*n.package.split(".")[1:]) for n in others]
    apart += [DATA / n.paper for n in others if n.paper]
    files = {*PACKAGE.rglob("*.py"), *PACKAGE.rglob("*.css"), *DATA.rglob("*.*")}
    hashes = [_sha256(f) for f in files if not any(f.is_relative_to(a) for a in apart)]
    cells = json.loads(notebook.path.read_text(encoding="utf-8"))["cells"]
    sources = [("".join(cell["source"]), cell["metadata"].get("tags", [])) for cell in cells]
    return hashlib.sha256(json.dumps([sorted(hashes), sources]).encode()).hexdigest()


def fingerprint(notebook: Notebook, parameters: ParameterSet) -> str:
    """Equal for two runs only if their parameters, input files, code and versions are."""
    parts = [parameters.as_dict(), describe(notebook.name, parameters), code_hash(notebook)]
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()
