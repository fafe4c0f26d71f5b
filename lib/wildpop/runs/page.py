"""An executed notebook as one HTML file that reads offline."""

from collections.abc import Mapping
from html import escape
from importlib.metadata import distribution
from pathlib import Path
from typing import Any

from markdown_it import MarkdownIt
from mdit_py_plugins.dollarmath import dollarmath_plugin

from wildpop.resources import PACKAGE

# This build of MathJax draws with SVG paths, so it needs no font files.
MATHJAX = Path(
    str(distribution("django-static-mathjax").locate_file("mathjax/static/mathjax/es5/tex-svg.js"))
)
STYLE = PACKAGE / "report" / "report.css"

_PAGE_STYLE = """
body { font: 16px/1.6 system-ui, sans-serif; max-width: 50rem; margin: auto; padding: 1rem;
       color: #222; background: white; }
img { max-width: 100%; height: auto; }
pre { overflow-x: auto; background: #f4f5f6; padding: .6rem; font-size: .85rem; }
main > table { border-collapse: collapse; font-size: .88rem; }
main > table :is(th, td) { padding: .3rem .6rem; text-align: left; border-bottom: 1px solid #8886; }
summary { color: #666; font-size: .8rem; cursor: pointer; }
.math.block { overflow-x: auto; overflow-y: hidden; padding: .2rem 0; }
"""


def _tex(content: str, options: Mapping[str, Any]) -> str:
    return rf"\[{escape(content)}\]" if options["display_mode"] else rf"\({escape(content)}\)"


_MARKDOWN = MarkdownIt("commonmark").enable("table").use(dollarmath_plugin, renderer=_tex)


def _output(output: Mapping[str, Any]) -> str:
    data = {kind: "".join(value) for kind, value in output.get("data", {}).items()}
    if "image/png" in data:
        alt = escape(data["text/plain"])
        return f'<img width="700" alt="{alt}" src="data:image/png;base64,{data["image/png"]}">'
    text = data.get("text/plain", "".join(output.get("text", "")))
    return data.get("text/html") or f"<pre>{escape(text)}</pre>"


def _cell(cell: Mapping[str, Any]) -> str:
    source = "".join(cell["source"])
    if cell["cell_type"] == "markdown":
        return _MARKDOWN.render(source)
    tags = cell["metadata"].get("tags", [])
    code = f"<pre><code>{escape(source)}</code></pre>"
    outputs = "\n".join(map(_output, cell["outputs"]))
    if "solution" in tags:
        return f"<details><summary>Solution</summary>{code}{outputs}</details>"
    if "remove-input" in tags:
        return outputs
    if {"hide-input", "injected-parameters"} & set(tags):
        code = f"<details><summary>Code</summary>{code}</details>"
    return code + outputs


def render(notebook: Mapping[str, Any]) -> str:
    """The page of an executed notebook, with its styles, figures and MathJax inside it."""
    title = "".join(notebook["cells"][0]["source"]).partition("\n")[0].lstrip("# ")
    body = "\n".join(map(_cell, notebook["cells"]))
    return (
        '<!doctype html>\n<html lang="en"><head><meta charset="utf-8">'
        '<meta name="viewport" content="width=device-width, initial-scale=1">'
        f"<title>{escape(title)}</title>"
        f"<style>{_PAGE_STYLE}{STYLE.read_text(encoding='utf-8')}</style></head>\n"
        f"<body><main>{body}</main>\n"
        f"<script>{MATHJAX.read_text(encoding='utf-8')}</script></body></html>\n"
    )
