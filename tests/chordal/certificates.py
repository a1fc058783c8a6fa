"""Chordality and its two certificates, from the definitions."""

from itertools import combinations


def is_clique(G, vertices):
    return all(v in G[u] for u, v in combinations(vertices, 2))


def is_chordal_by_elimination(G):
    rest = set(G)
    while simplicial := [v for v in rest if is_clique(G, rest & set(G[v]))]:
        rest.remove(simplicial[0])
    return not rest


def is_perfect(G, order):
    later_cliques = (is_clique(G, set(G[v]) & set(order[i:])) for i, v in enumerate(order))
    return len(order) == len(G) and set(order) == set(G) and all(later_cliques)


def is_hole(G, cycle):
    k = len(cycle)
    return len(set(cycle)) == k >= 4 and all(
        (cycle[j] in G[cycle[i]]) == (j - i in (1, k - 1)) for i, j in combinations(range(k), 2)
    )
