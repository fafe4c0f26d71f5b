import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")

# Commands that the tests start must be this environment's, activated or not.
os.environ["PATH"] = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


@pytest.fixture(scope="session")
def reference_data():
    """The folder of public data that the methods are checked against."""
    folder = os.environ.get("WILDPOP_REFERENCE_DATA")
    if not folder:
        pytest.skip("WILDPOP_REFERENCE_DATA does not name the folder of reference data")
    return Path(folder)


@pytest.fixture(scope="session")
def root(pytestconfig):
    return pytestconfig.rootpath


@pytest.fixture
def shell(tmp_path):
    """Runs a command in the test's folder, checks its exit status, and returns what it printed."""

    def shell(*command, status=0, cwd=tmp_path, **variables):
        done = subprocess.run(
            list(map(str, command)),
            cwd=cwd,
            env=os.environ | variables,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            text=True,
            timeout=900,
        )
        assert done.returncode == status, done.stdout
        return done.stdout

    return shell


@pytest.fixture
def python(root, tmp_path, shell):
    """Runs Python on a copy of the project, which the test may change."""
    for folder in ("lib", "data", "notebooks", "tests", "book"):
        shutil.copytree(root / folder, tmp_path / folder, ignore=shutil.ignore_patterns("*.pyc"))
    shutil.copy(root / "pyproject.toml", tmp_path)
    path = str(tmp_path / "lib")
    return lambda *line, status=0: shell(sys.executable, *line, status=status, PYTHONPATH=path)
