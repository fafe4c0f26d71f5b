"""Executing a notebook through papermill, on this interpreter, with no kernel left behind."""

import json
import logging
import subprocess
import sys
import tempfile
from collections.abc import Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path
from threading import Thread
from typing import Any
from weakref import WeakSet

import nbformat
import papermill
from jupyter_client.kernelspec import KernelSpec
from jupyter_client.manager import AsyncKernelManager

from wildpop.catalogue import Notebook
from wildpop.errors import InputError, RunError
from wildpop.provenance import OUTPUT_VARIABLE
from wildpop.runs.page import render

Files = dict[str, bytes]

_live: "WeakSet[AsyncKernelManager]" = WeakSet()


def kernel_manager(folder: str, cwd: str | None = None) -> type[AsyncKernelManager]:
    """A kernel of this interpreter, whatever else is registered as `python3` on the machine."""
    command = [sys.executable, "-P", "-m", "ipykernel_launcher", "-f", "{connection_file}"]
    command += ["--InteractiveShellApp.ignore_cwd=True", "--HistoryManager.enabled=False"]
    # One thread each: a sweep fills the cores with kernels.
    variables = {OUTPUT_VARIABLE: folder, "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}

    class Manager(AsyncKernelManager):
        def __init__(self, **settings: Any) -> None:
            super().__init__(**settings)
            self._kernel_spec = KernelSpec(argv=command, env=variables, language="python")
            if sys.platform != "win32":  # no ports for parallel kernels to race for
                self.transport, self.ip = "ipc", str(Path(folder, ".kernel"))
            _live.add(self)

        async def start_kernel(self, **options: Any) -> None:  # type: ignore[override]
            quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL, "cwd": cwd}
            await super().start_kernel(**options | quiet)

    return Manager


def execute(notebook: Notebook, changes: Mapping[str, Any], cwd: str | None = None) -> Files:
    """Run the notebook with checked parameter changes, and return its output files by name."""
    logging.getLogger("papermill").setLevel(logging.CRITICAL)
    with tempfile.TemporaryDirectory(prefix="wildpop-") as folder:
        try:
            executed = papermill.execute_notebook(
                nbformat.read(notebook.path, as_version=4),
                None,
                parameters=dict(changes),
                progress_bar=False,
                kernel_manager_class=kernel_manager(folder, cwd),
                start_timeout=180,
                shutdown_kernel="immediate",
            )
        except papermill.PapermillExecutionError as error:
            if error.ename == InputError.__name__:
                raise InputError(error.evalue) from None
            raise RunError(
                f"{notebook.path.name} failed in cell {error.exec_count}: "
                f"{error.ename}: {error.evalue}"
            ) from None
        except RuntimeError as error:
            raise RunError(f"{notebook.path.name} lost its kernel: {error}") from None
        paths = (path for path in Path(folder).rglob("*") if path.is_file())
        files = {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}
    if "results.json" not in files:
        raise RunError(f"{notebook.path.name} ended without giving its results.")
    _strip(executed)
    files[notebook.path.name] = (nbformat.writes(executed) + "\n").encode()
    files[f"{notebook.name}.html"] = render(json.loads(files[notebook.path.name])).encode()
    return files


def _strip(executed: nbformat.NotebookNode) -> None:
    """Drop times and versions, so that the same run gives the same file."""
    executed.metadata.pop("papermill", None)
    executed.metadata.language_info = {"name": "python", "pygments_lexer": "ipython3"}
    for cell in executed.cells:
        cell.metadata.pop("papermill", None)
        cell.metadata.pop("execution", None)
        if not cell.metadata.get("tags"):
            cell.metadata.pop("tags", None)
        elif "injected-parameters" in cell.metadata.tags:
            cell.id = "injected-parameters"


@contextmanager
def kernel_pool(workers: int) -> Iterator[ThreadPoolExecutor]:
    """Threads for `execute`. Leaving early, as on Ctrl-C, kills the kernels that they started."""
    pool = ThreadPoolExecutor(workers)
    try:
        yield pool
    finally:
        closing = Thread(target=pool.shutdown, kwargs={"cancel_futures": True})
        closing.start()
        closing.join(0.05)
        while closing.is_alive():  # a thread may be about to start its kernel, so keep at it
            for manager in list(_live):
                if process := getattr(manager.provisioner, "process", None):
                    process.kill()
            closing.join(0.1)
