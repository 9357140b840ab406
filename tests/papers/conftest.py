import pytest

from repro.config.paper import load_paper, paper_keys
from repro.run import Run


@pytest.fixture(scope="module", params=paper_keys())
def run(request):
    """Each paper in turn, at its own inputs."""
    return Run.of(load_paper(request.param))
