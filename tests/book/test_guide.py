"""The README and the guide say what is so. Their `bash` and `python` blocks are run."""

import json
import re
import shutil
import sys
from collections import Counter

import nbformat
import pytest
import yaml

from wildpop.resources import NOTEBOOKS


@pytest.mark.parametrize(
    "page", ["README.md", *(f"book/guide/{name}.md" for name in ("rerun", "sweeps", "inputs"))]
)
def test_the_commands_run(root, tmp_path, shell, page):
    shutil.copytree(NOTEBOOKS, tmp_path / "notebooks")
    text = (root / page).read_text(encoding="utf-8")
    blocks = re.findall(r"^```(bash|python)\n(.*?)^```", text, re.M | re.S)
    assert blocks
    for language, code in blocks:
        shell(*(["bash", "-e"] if language == "bash" else [sys.executable]), "-c", code)


def test_the_readmes_figures_are_the_computed_ones(root):
    readme = (root / "README.md").read_text(encoding="utf-8")
    recorded = yaml.safe_load((root / "tests/verdicts.yaml").read_text()).values()
    n = Counter(verdict for verdicts in recorded for verdict in verdicts.values())
    tally = "{reproduced} are reproduced, {differs} differ, {calibrated} are calibrated and "
    assert f"Of {n.total()} claims, {tally.format_map(n)}{n['untestable']} are" in readme
    outputs = "".join(path.read_text(encoding="utf-8") for path in NOTEBOOKS.glob("*.ipynb"))
    findings = "".join(line for line in outputs.splitlines() if "wildpop-finding" in line)
    figures = re.findall(r"\d+\.\d+%?", readme.partition("## Findings")[2].partition("##")[0])
    assert figures and all(figure in findings for figure in figures)


def test_a_paper_can_be_added_as_the_guide_says(root, tmp_path, python):
    guide = (root / "book/guide/extending.md").read_text(encoding="utf-8")
    for name, text in re.findall(r":caption: (\S+)\n(.*?)```", guide, re.S):
        path = tmp_path / name.replace("\\", "")
        path.parent.mkdir(exist_ok=True)
        if path.suffix == ".ipynb":
            notebook = nbformat.read(NOTEBOOKS / "eagle.ipynb", as_version=4)
            notebook.cells = [
                nbformat.v4.new_code_cell(source, metadata={"tags": tags.split()})
                for tags, _, source in (cell.partition("\n") for cell in text.split("# %%")[1:])
            ]
            text = nbformat.writes(notebook)
        path.write_text(text, encoding="utf-8")
    catalogue, entry = tmp_path / "lib/wildpop/catalogue.py", re.search(r"Notebook\(.*?\)", guide)
    source = catalogue.read_text(encoding="utf-8")
    catalogue.write_text(source.replace("CATALOGUE = (", f"CATALOGUE = ({entry[0]},"), "utf-8")
    assert "hare.doubling: reproduced" in python("-m", "wildpop", "claims", "hare")
    assert "doubling_time = 1\n" in python(
        *["-m", "wildpop", "run", "hare", "-p", "growth", "2", "--out", "o"]
    )


def test_the_wheel_works_outside_the_checkout(root, tmp_path, shell):
    shell("hatchling", "build", "--target", "wheel", "--directory", tmp_path, cwd=root)
    (wheel,) = tmp_path.glob("*.whl")
    shell(sys.executable, "-m", "pip", "install", "--no-deps", "--no-index", "-t", "site", wheel)

    def installed(*line):
        return shell(*line, PYTHONPATH=str(tmp_path / "site"))

    where = installed(sys.executable, "-c", "from wildpop.resources import DATA; print(DATA)")
    assert where.strip() == str(tmp_path.resolve() / "site/wildpop/data")
    assert json.loads(installed("site/bin/wildpop", "claims", "eagle", "--json"))
    assert "growth_rate = 0.99142" in installed("site/bin/wildpop", "run", "eagle", "--out", "o")


@pytest.mark.parametrize(
    ("schema", "file"),
    [("github-workflows", ".github/workflows/book.yml"), ("citation-file-format", "CITATION.cff")],
)
def test_publishing_files_match_their_schemas(root, shell, schema, file):
    shell("check-jsonschema", "--builtin-schema", f"vendor.{schema}", root / file)
