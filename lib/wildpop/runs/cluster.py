"""A sweep's runs on a Dask cluster. Inputs and outputs travel with the tasks: no shared disk."""

import tempfile
from collections.abc import Generator, Mapping
from pathlib import Path
from typing import Any

from wildpop import catalogue, provenance
from wildpop.errors import InputError, RunError
from wildpop.parameters import ParameterSet
from wildpop.runs.kernel import Files, execute


def _task(
    name: str, code: str, changes: dict[str, Any], inputs: list[tuple[str, str, bytes]]
) -> Files:
    notebook = catalogue.find(name)
    if provenance.code_hash(notebook) != code:
        raise RunError("A worker has another version of wildpop. Install the same one on all.")
    with tempfile.TemporaryDirectory(prefix="wildpop-") as folder:
        paths: dict[str, Any] = {}
        for i, (parameter, file, content) in enumerate(inputs):
            Path(folder, str(i)).mkdir()
            Path(folder, str(i), file).write_bytes(content)
            path, several = f"{i}/{file}", isinstance(changes[parameter], list)
            paths[parameter] = [*paths.get(parameter, []), path] if several else path
        return execute(notebook, changes | paths, cwd=folder)


def outcomes(
    notebook: catalogue.Notebook, runs: Mapping[str, ParameterSet], scheduler: str
) -> Generator[tuple[str, Files | BaseException], None, None]:
    """Each run's name with its files or its error, as the cluster finishes them."""
    try:
        from distributed import Client, as_completed
    except ImportError:
        raise InputError('--scheduler needs Dask. In a clone: pip install ".[dask]"') from None
    try:
        client = Client(scheduler, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"No Dask scheduler answers at {scheduler}. Check it. ({error})") from None
    with client:
        if runs and not client.nthreads():
            try:
                client.wait_for_workers(1, timeout=60)
            except TimeoutError:
                raise InputError(f"{scheduler} has no workers. Start some.") from None
        code, names = provenance.code_hash(notebook), {}
        for name, parameters in runs.items():
            inputs = [(key, path.name, path.read_bytes()) for key, path in parameters.files()]
            task = (notebook.name, code, parameters.changes(), inputs)
            names[client.submit(_task, *task, pure=False)] = name
        for future in as_completed(list(names), loop=client.loop):
            try:
                outcome = future.result()
            except Exception as error:
                outcome = error
            yield names.pop(future), outcome
