"""Time each job beside its peer, in one run, and print the ratios as Markdown."""

import ast
import sys
import tempfile
import time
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


def timed(work: Callable[[], Any], repeats: int) -> tuple[float, Any]:
    """The shortest of several times, and the answer."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        answer = work()
        times.append(time.perf_counter() - start)
    return min(times), answer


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
        ours, answer = timed(partial(job.ours, 1), 7)
        peer, expected = timed(job.peer, 2)
        if not job.agree(answer, expected):
            sys.exit(f"{job.name}: our answer and that of {job.peer_name} differ.")
        target = f"{job.target}×, {verdict(peer / ours >= job.target)}" if job.target else "none"
        larger, _ = timed(partial(job.ours, 10), 3)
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
        bare, _ = timed(partial(imports_only, notebook), 2)
        full, _ = timed(partial(execute, notebook, {}), 2)
        met = verdict(full / bare <= NOTEBOOK_TARGET)
        print(
            f"| {notebook.name} | {full:.1f} s | {full / bare:.1f}× | {NOTEBOOK_TARGET}×, {met} |"
        )


if __name__ == "__main__":
    main()
