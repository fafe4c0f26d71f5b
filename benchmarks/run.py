"""Time each job beside its peer, in one run, and print the ratios as Markdown."""

import ast
import sys
import tempfile
import timeit
import tracemalloc
from collections.abc import Callable
from functools import partial
from typing import Any

import nbformat
import papermill

import jobs
from wildpop.catalogue import CATALOGUE, Notebook
from wildpop.runs.kernel import execute, kernel_manager

NOTEBOOK_TARGET = 5


def timed(rounds: int, *works: tuple[Callable[[], Any], int]) -> list[float]:
    """The shortest time of each (work, repeats). They take turns, so a slow spell hits them all."""
    times = [
        [min(timeit.repeat(work, number=1, repeat=repeats)) for work, repeats in works]
        for _ in range(rounds)
    ]
    return [min(column) for column in zip(*times, strict=True)]


def imports_only(notebook: Notebook) -> None:
    source = nbformat.read(notebook.path, as_version=4)
    code = (ast.parse(cell.source).body for cell in source.cells if cell.cell_type == "code")
    lines = [
        ast.unparse(s) for body in code for s in body if isinstance(s, ast.Import | ast.ImportFrom)
    ]
    bare = nbformat.v4.new_notebook(
        cells=[nbformat.v4.new_code_cell("\n".join(lines))], metadata=source.metadata
    )
    with tempfile.TemporaryDirectory() as folder:
        kernel = {"kernel_manager_class": kernel_manager(folder), "shutdown_kernel": "immediate"}
        papermill.execute_notebook(bare, None, progress_bar=False, **kernel)


def verdict(met: bool) -> str:
    return "met" if met else "MISSED"


def main() -> None:
    print("| Job | Beside | Ours | Faster by | Target | At ten times the size |")
    print("|---|---|--:|--:|---|--:|")
    for make in jobs.JOBS:
        job = make()
        if not job.agree(job.ours(1), job.peer()):
            sys.exit(f"{job.name}: our answer and that of {job.peer_name} differ.")
        works = (partial(job.ours, 1), 10), (job.peer, 1), (partial(job.ours, 10), 3)
        ours, peer, larger = timed(3, *works)
        target = f"{job.target}×, {verdict(peer / ours >= job.target)}" if job.target else "none"
        print(
            f"| {job.name} | {job.peer_name} | {1000 * ours:.0f} ms | {peer / ours:.0f}× | "
            f"{target} | {larger / ours:.1f}× the time |"
        )

    tracemalloc.start()
    jobs.eagle_futures(1_000_000, 100)
    peak = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    print(f"\nA million runs of 100 years take {peak:.0f} MB (1 GB: {verdict(peak < 1000)}).")

    print("\n| Notebook | Re-run | Against its imports alone | Target |\n|---|--:|--:|---|")
    for notebook in CATALOGUE:
        bare, full = timed(
            3, (partial(imports_only, notebook), 1), (partial(execute, notebook, {}), 1)
        )
        met = verdict(full / bare <= NOTEBOOK_TARGET)
        print(
            f"| {notebook.name} | {full:.1f} s | {full / bare:.1f}× | {NOTEBOOK_TARGET}×, {met} |"
        )


if __name__ == "__main__":
    main()
