"""The output folder: new files arrive together or not at all, and others are never touched."""

import json
import os
import tempfile
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any

from wildpop.catalogue import Notebook
from wildpop.errors import InputError
from wildpop.parameters import ParameterSet


def stored_record(out: Path) -> dict[str, Any]:
    """The results.json that an earlier run left in the folder, or {}."""
    try:
        record = json.loads((out / "results.json").read_text(encoding="utf-8"))
    except (OSError, ValueError):
        return {}
    ours = isinstance(record, dict) and isinstance(record.get("provenance"), dict)
    return record if ours else {}


def is_current(out: Path, fingerprint: str) -> bool:
    """Whether the folder holds the whole output of the run with this fingerprint."""
    stored = stored_record(out).get("provenance", {})
    same = stored.get("fingerprint") == fingerprint
    return same and all((out / name).is_file() for name in stored["files"])


def check_folder(out: Path) -> None:
    """Refuse, before any work is done, a folder that cannot be written."""
    existing = next(folder for folder in (out, *out.absolute().parents) if folder.exists())
    if not existing.is_dir() or not os.access(existing, os.W_OK | os.X_OK):
        raise InputError(f"{existing} is not a folder that you can write to. Choose another --out.")


def check_run_folder(out: Path, notebook: Notebook) -> None:
    """Also refuse a folder where the run would overwrite something other than its own kind."""
    check_folder(out)
    earlier = stored_record(out).get("provenance", {}).get("notebook", notebook.name)
    if earlier != notebook.name:
        raise InputError(f"{out} holds the results of {earlier!r}. Choose another --out.")
    if out.resolve() == notebook.path.parent:
        raise InputError(f"{out} holds the notebooks themselves. Choose another --out.")


def publish_run(
    files: Mapping[str, bytes], parameters: ParameterSet, fingerprint: str, out: Path
) -> dict[str, Any]:
    """Put a run's files into the folder, results.json last, and return that record."""
    record = json.loads(files["results.json"])
    others = {name: files[name] for name in sorted(files) if name != "results.json"}
    record["parameters"] = parameters.as_dict()  # a cluster read the files under other paths
    record["provenance"] |= {"fingerprint": fingerprint, "files": list(others)}
    text = json.dumps(record, indent=2, allow_nan=False) + "\n"
    publish(others | {"results.json": text.encode()}, out, [p for _, p in parameters.files()])
    return record


def publish(files: Mapping[str, bytes], out: Path, inputs: Iterable[Path] = ()) -> None:
    """Write all the files or, on any failure, put back what was there."""
    protected = {path.resolve() for path in inputs}
    for name in files:
        if (out / name).is_dir() or (out / name).resolve() in protected:
            raise InputError(f"{out / name} is a folder or an input file. Choose another --out.")
    out.mkdir(parents=True, exist_ok=True)
    # Staged inside the folder, so that each move is a rename within one file system.
    with tempfile.TemporaryDirectory(prefix=".wildpop-", dir=out) as staging:
        moves = [
            (out / name, Path(staging, f"{i}.new"), Path(staging, f"{i}.old"))
            for i, name in enumerate(files)
        ]
        for (target, new, _), content in zip(moves, files.values(), strict=True):
            target.parent.mkdir(parents=True, exist_ok=True)
            new.write_bytes(content)
        try:
            for target, new, old in moves:
                if os.path.lexists(target):
                    target.replace(old)
                new.replace(target)
        except BaseException:
            for target, new, old in moves:
                if os.path.lexists(old):
                    old.replace(target)
                elif not new.exists():
                    target.unlink()
            raise
