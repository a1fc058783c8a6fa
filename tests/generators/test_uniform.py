from collections import Counter

import pytest

from graphsearch.generators import gnm


@pytest.mark.parametrize("directed", [False, True])
def test_every_feasible_size(directed):
    for n in range(9):
        for m in range(n * (n - 1) // (1 if directed else 2) + 1):
            G = gnm(n, m, seed=m, directed=directed)
            assert (len(G), G.number_of_edges(), G.is_directed()) == (n, m, directed)


def test_all_graphs_are_about_equally_likely():
    counts = Counter(frozenset(gnm(4, 2, seed=s).to_networkx().edges) for s in range(1500))
    assert len(counts) == 15
    assert all(60 < count < 140 for count in counts.values())
