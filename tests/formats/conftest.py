import warnings

import pytest

import graphsearch as gs


@pytest.fixture
def read(tmp_path):
    """Save text or bytes under a name and read it. Any warning must be announced by `warns`."""

    def read(name, content, warns=None, **options):
        path = tmp_path / name
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        with warnings.catch_warnings():
            warnings.simplefilter("error", gs.GraphFileWarning)
            if warns is None:
                return gs.read_graph(path, **options)
            with pytest.warns(gs.GraphFileWarning) as caught:
                graph = gs.read_graph(path, **options)
        assert any(warns in str(warning.message) for warning in caught), caught.list[0].message
        return graph

    return read
