import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

# The first example of a property may have to wait for the compiler.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=60,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(scope="session")
def published():
    """A folder of published graph files, with their right answers in expected.tsv."""
    folder = os.environ.get("GRAPHSEARCH_PUBLISHED_GRAPHS")
    if not folder:
        pytest.skip("GRAPHSEARCH_PUBLISHED_GRAPHS is not set")
    return Path(folder).resolve()
