"""Print the whole book to _build/wildpop.pdf with the system's Chromium."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

from playwright.sync_api import sync_playwright

ROOT = Path(__file__).resolve().parents[2]
PRINT = ROOT / "_build" / "print"

# In one long page, links to other pages become links within it, and nothing stays folded.
_PREPARE = """() => {
  const book = document.querySelector('article.bd-article');
  const unprinted = '.downloads, #ledger-filter, .tag_hide-input details';
  book.querySelectorAll(unprinted).forEach(e => e.remove());
  book.querySelectorAll('details').forEach(e => e.open = true);
  const contents = document.createElement('nav');
  contents.innerHTML = '<h3>Contents</h3>';
  book.querySelectorAll('.toctree-wrapper > section').forEach((chapter, i) => {
    const link = contents.appendChild(document.createElement('a'));
    link.href = '#' + (chapter.id = `chapter-${i}`);
    link.textContent = chapter.querySelector('h1, h2').firstChild.textContent;
  });
  book.querySelector('.toctree-wrapper').before(contents);
  book.querySelectorAll('a[href]').forEach(a => {
    if (a.protocol === 'file:') a.hash ? a.setAttribute('href', a.hash) : a.removeAttribute('href');
  });
  document.body.replaceChildren(book, ...document.querySelectorAll('#MJX-SVG-global-cache'));
  document.body.classList.add('printed-book');
}"""


def find_chromium() -> str | None:
    """The browser that CHROMIUM names, or one on the PATH."""
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


def main() -> None:
    chromium = find_chromium()
    if not chromium:
        sys.exit("make pdf needs Chromium or Chrome. Install one, or name it in CHROMIUM.")
    command = [str(Path(sys.executable).with_name("jupyter-book")), "build", str(ROOT), "--quiet"]
    subprocess.run([*command, "--builder", "singlehtml", "--path-output", str(PRINT)], check=True)
    site = PRINT / "_build" / "singlehtml"
    for folder in ("_static", "_images"):  # the long page looks for them beside itself, too
        shutil.copytree(site / folder, site / "book" / folder, dirs_exist_ok=True)
    target = ROOT / "_build" / "wildpop.pdf"
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page(offline=True)
        page.goto((site / "book" / "index.html").as_uri())
        page.evaluate("MathJax.startup.promise")
        page.evaluate(_PREPARE)
        page.pdf(
            path=target,
            format="A4",
            margin={"top": "16mm", "bottom": "18mm", "left": "18mm", "right": "18mm"},
            scale=0.72,
            print_background=True,
            outline=True,
            tagged=True,
            display_header_footer=True,
            header_template="<span></span>",
            footer_template='<p class="pageNumber" style="font-size:9px;margin:auto"></p>',
        )
    print(f"Wrote {target.relative_to(ROOT)}")


if __name__ == "__main__":
    main()
