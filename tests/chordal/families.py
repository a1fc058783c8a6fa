"""Random chordal and interval graphs that are rich in twins and modules."""

import random
from itertools import combinations

import networkx as nx

from tests.graphs import atlas, relabelled


def chordal_atlas(max_vertices, *, connected=False):
    return [G for G in atlas(max_vertices, connected=connected) if nx.is_chordal(G)]


def intersection_graph(sets):
    G = nx.empty_graph(len(sets))
    holders = {}
    for v, points in enumerate(sets):
        for point in points:
            holders.setdefault(point, []).append(v)
    for clique in holders.values():
        G.add_edges_from(combinations(clique, 2))
    return G


def nested_intervals(n, rng):
    """Ranges of integers. A point is blown up into a further family, which makes a module."""

    def family(size, origin):
        if size <= 1:
            return [range(origin, origin + 1)] * size, origin + 1
        own = rng.randint(1, min(size, 8))
        cuts = sorted(rng.randint(0, size - own) for _ in range(rng.randint(1, 6)))
        intervals, edges = [], [origin]
        for low, high in zip([0, *cuts], [*cuts, size - own]):
            inner, end = family(high - low, edges[-1])
            intervals += inner
            edges.append(end)
        for _ in range(own):
            i = rng.randrange(len(edges) - 1)
            intervals.append(range(edges[i], edges[min(i + rng.randint(1, 3), len(edges) - 1)]))
        return intervals, edges[-1]

    return family(n, 0)[0]


def random_interval_graph(n, seed):
    rng = random.Random(seed)
    if seed % 2:
        return relabelled(intersection_graph(nested_intervals(n, rng)), seed)
    longest, points = rng.randint(2, 6), rng.randint(n // 3 + 1, n + 1)
    starts = [rng.randrange(points) for _ in range(n)]
    return relabelled(
        intersection_graph([range(i, i + rng.randint(1, longest)) for i in starts]), seed
    )


def with_simplicial_vertices(G, count, seed):
    """A copy with `count` more vertices, each joined to some clique. Chordal if G is."""
    G, rng = G.copy(), random.Random(seed)
    for new in range(count):
        clique = [rng.choice(list(G))]
        keep = rng.random()
        for v in rng.sample(list(G[clique[0]]), len(G[clique[0]])):
            if rng.random() < keep**0.5 and all(v in G[u] for u in clique):
                clique.append(v)
        G.add_edges_from((("new", new), v) for v in clique)
    return relabelled(G, seed)


def random_chordal_graph(n, seed):
    core = min(n, 1 + seed % 5)
    return with_simplicial_vertices(nx.complete_graph(core), n - core, seed)
