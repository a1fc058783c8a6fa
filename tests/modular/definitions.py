"""Modules and orientations straight from their definitions, on NetworkX graphs."""

from itertools import combinations, pairwise, permutations, product

import networkx as nx


def all_digraphs(n):
    pairs = list(permutations(range(n), 2))
    for chosen in product((False, True), repeat=len(pairs)):
        G = nx.empty_graph(n, nx.DiGraph)
        G.add_edges_from(pair for pair, present in zip(pairs, chosen) if present)
        yield G


def subsets(items):
    items = list(items)
    return [frozenset(s) for k in range(len(items) + 1) for s in combinations(items, k)]


def relation(G, x, y):
    return G.has_edge(x, y), G.has_edge(y, x)


def splitters(G, vertices):
    return [x for x in G if x not in vertices and len({relation(G, x, y) for y in vertices}) > 1]


def modules(G):
    return [s for s in subsets(G) if s and not splitters(G, s)]


def maximal(sets):
    return {s for s in sets if not any(s < t for t in sets)}


def strong_modules(G):
    """The kind of each module with two or more vertices that overlaps no other."""
    every = modules(G)
    strong = [s for s in every if all(s <= t or t <= s or not s & t for t in every)]
    kinds = {}
    for s in strong:
        if len(s) > 1:
            picks = [next(iter(child)) for child in maximal([t for t in strong if t < s])]
            seen = {relation(G, x, y) for x, y in permutations(picks, 2)}
            if len(picks) > 2 and not any(len(t) < len(s) and len(t & {*picks}) > 1 for t in every):
                kinds[s] = "prime"
            elif len(seen) == 2:
                kinds[s] = "linear"
            else:
                kinds[s] = "series" if seen == {(True, True)} else "parallel"
    return kinds


def kinds_in(root):
    return {node.vertices: node.kind for node in root.walk() if node.children} if root else {}


def assert_tree_of(G, root, expected=None):
    assert kinds_in(root) == (strong_modules(G) if expected is None else expected)
    place = {v: i for i, v in enumerate(G)}
    for node in root.walk() if root else ():
        if node.children:
            assert [v for child in node.children for v in child] == list(node)
        firsts = [min(child, key=place.get) for child in node.children]
        if node.kind == "linear":
            assert all(G.has_edge(u, v) for u, v in pairwise(firsts))
        else:
            assert firsts == sorted(firsts, key=place.get)


def assert_certified(G, root):
    """Only one tree has modules as nodes, quotients as labelled, and nothing left to merge."""
    assert root.vertices == set(G)
    for node in root.walk():
        assert not splitters(G, node.vertices)
        picks = [next(iter(child)) for child in node.children]
        if node.kind == "prime":
            assert len(picks) > 2
            Q = G.subgraph(picks).copy()
            for closure in map(set, combinations(picks, 2)):
                while outside := splitters(Q, closure):
                    closure.update(outside)
                assert len(closure) == len(picks)
        elif picks:
            expected = node.kind != "parallel", node.kind == "series"
            assert {relation(G, x, y) for x, y in combinations(picks, 2)} == {expected}
            assert all(child.kind != node.kind for child in node.children)


def outwardly_complemented(G, vertices):
    F = nx.empty_graph(G, nx.DiGraph)
    F.add_edges_from((u, v) for u, v in permutations(G, 2) if G.has_edge(u, v) != (u in vertices))
    return F


def is_transitive(G, order):
    place = {v: i for i, v in enumerate(order)}
    later = {u: {v for v in G[u] if place[v] > place[u]} for u in G}
    return len(order) == len(G) and all(later[v] <= later[u] for u in G for v in later[u])


def is_contradiction(G, chain):
    """Whether each arc forces the next, and the last is the first reversed."""

    def forces(a, b, c, d):
        return (a == c and not G.has_edge(b, d)) or (b == d and not G.has_edge(a, c))

    return (
        all(G.has_edge(*arc) for arc in chain)
        and all(forces(*arc, *following) for arc, following in pairwise(chain))
        and chain[-1] == chain[0][::-1]
    )


def is_induced_p4(G, path):
    edges = [G.has_edge(u, v) for u, v in combinations(path, 2)]
    return len(set(path)) == 4 and edges == [True, False, False, True, False, True]
