import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def reference_data():
    """The folder of public data that the methods are checked against."""
    folder = os.environ.get("WILDPOP_REFERENCE_DATA")
    if not folder:
        pytest.skip("WILDPOP_REFERENCE_DATA does not name the folder of reference data")
    return Path(folder)
