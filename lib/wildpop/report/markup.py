"""HTML for sentences, tables and claims, for the book, JupyterLab and a run's page alike."""

import re
from collections.abc import Iterable, Mapping, Sequence
from html import escape
from numbers import Integral, Real
from typing import Any

import numpy as np
import pandas as pd
from markdown_it import MarkdownIt

from wildpop.ledger import VERDICTS, Claim
from wildpop.spreadsheet import to_csv

# No raw HTML, links or images, so that text from a reader's file can bring in none.
_MARKDOWN = MarkdownIt("commonmark", {"html": False}).disable(["link", "image", "autolink"])

# Dollar signs in a reader's text are not mathematics.
NO_MATHS = "tex2jax_ignore mathjax_ignore"

Formats = str | Mapping[Any, str] | None


def plain(text: object) -> str:
    """A reader's text, made safe to put into the Markdown of a sentence or caption.

    >>> plain("*N*")
    '\\\\*N\\\\*'
    """
    return re.sub(r"([\\`*_&#>+\-.)\[\]~=])", r"\\\1", " ".join(str(text).split()))


def prose(markdown: str, kind: str) -> str:
    """Markdown as a block of class `wildpop-<kind>`."""
    return f'<div class="wildpop-{kind} {NO_MATHS}">{_MARKDOWN.render(markdown)}</div>'


def readable(value: Any, spec: str | None = None) -> str:
    """A value as a table shows it: by `spec`, or to four significant digits."""
    if isinstance(value, list | tuple):
        return ", ".join(readable(entry, spec) for entry in value)
    if value is None or pd.isna(value):
        return "–"
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if not isinstance(value, Real):
        return str(value)
    number = float(value)
    if spec is None:
        whole = isinstance(value, Integral) or 1000 <= abs(number) < 1e15
        spec = "z,.0f" if whole else "z.4g"
    return format(number, spec).replace("inf", "∞").replace("-", "−")


def _cell(tag: str, html: str, right: bool = False) -> str:
    # JupyterLab has none of the book's style sheet, so the alignment stands inline.
    return f'<{tag} style="text-align:{"right" if right else "left"}">{html}</{tag}>'


def _heading(name: Any) -> str:
    return name.capitalize() if name in ("year", "month", "stage") else str(name)


def _frame(head: str, rows: Iterable[str], kind: str = "") -> str:
    body = "\n".join(rows)
    return (
        f'<div class="wildpop-table {kind} {NO_MATHS}" tabindex="0"><table>\n'
        f"<thead><tr>{head}</tr></thead>\n<tbody>\n{body}\n</tbody></table></div>"
    )


def table(frame: pd.DataFrame, formats: Formats = None, kind: str = "") -> str:
    """A table of the frame's columns. `formats` maps a column, or a row's first cell, to a spec."""
    specs = formats if isinstance(formats, Mapping) else {}
    usual = formats if isinstance(formats, str) else None
    cells = frame.astype(object).to_numpy()
    numeric = [any(isinstance(v, Real) and not pd.isna(v) for v in column) for column in cells.T]
    head = "".join(
        _cell("th", escape(_heading(name)), right)
        for name, right in zip(frame.columns, numeric, strict=True)
    )

    def row(values: Sequence[Any]) -> str:
        shown = []
        for place, (name, value) in enumerate(zip(frame.columns, values, strict=True)):
            if place == 0 and isinstance(value, Integral) and name not in specs:
                text = str(value)  # a year or a row's number
            else:
                text = readable(value, specs.get(name, specs.get(values[0], usual)))
            shown.append(_cell("td", escape(text), numeric[place]))
        return f"<tr>{''.join(shown)}</tr>"

    return _frame(head, map(row, cells), kind)


def anchor(claim: Claim) -> str:
    """The id of a claim's row."""
    return "claim-" + re.sub(r"[._]", "-", claim.id)


def tally(claims: Sequence[Claim]) -> str:
    """The count of claims by verdict, such as "40 reproduced, 2 differ"."""
    counts = {verdict: sum(c.verdict == verdict for c in claims) for verdict in VERDICTS}
    return ", ".join(
        f"{n} {'differ' if verdict == 'differs' and n > 1 else verdict}"
        for verdict, n in counts.items()
        if n
    )


def claims_table(claims: Sequence[Claim], pages: Mapping[str, str] | None = None) -> str:
    """Printed beside computed. With `pages`, each claim links to its row on the page given."""

    def row(claim: Claim) -> str:
        statement, where = escape(claim.statement), escape(claim.location)
        if pages:
            statement = f'<a href="{pages[claim.id]}#{anchor(claim)}">{statement}</a>'
            where = f"{claim.paper}: {where}"
        note = f"<br><small>{escape(claim.note)}</small>" if claim.note else ""
        cells = (
            _cell("td", f"{statement} <small>({where})</small>{note}"),
            _cell("td", escape(claim.printed), right=True),
            _cell("td", escape(claim.computed_text), right=True),
            _cell("td", f'<span class="verdict {claim.verdict}">{claim.verdict}</span>'),
        )
        data = f'data-paper="{claim.paper}" data-verdict="{claim.verdict}"'
        return f'<tr id="{anchor(claim)}" {data}>{"".join(cells)}</tr>'

    names = {"Claim": False, "Printed": True, "Computed": True, "Verdict": False}
    head = "".join(_cell("th", name, right) for name, right in names.items())
    return _frame(head, map(row, claims), "wildpop-claims")


def claims_csv(claims: Sequence[Claim]) -> str:
    """The claims as CSV, with the computed values as the tables show them."""
    return to_csv(pd.DataFrame([c.as_dict() | {"computed": c.computed_text} for c in claims]))
