"""st-orderings, blocks and ears straight from their definitions."""

import random
from itertools import pairwise

import networkx as nx

from tests.graphs import shuffled


def reshuffled(G, seed):
    """A copy of G in which each vertex has its own random neighbour order."""
    rng, H = random.Random(seed), nx.Graph(G)
    for _, neighbors in H.adjacency():
        for w in shuffled(neighbors, rng):
            neighbors[w] = neighbors.pop(w)
    return H


def edge_set(edges):
    return {frozenset(edge) for edge in edges}


def block_of(edges, s, t):
    """The block of st, as a graph, among these edges and st."""
    blocks = map(nx.Graph, nx.biconnected_component_edges(nx.Graph([(s, t), *edges])))
    return next(block for block in blocks if block.has_edge(s, t))


def orders(block, order, s, t):
    """Whether `order` is an st-ordering of exactly this block."""
    place = {v: i for i, v in enumerate(order)}
    return (
        len(order) == len(block)
        and set(order) == set(block)
        and (order[0], order[-1]) == (s, t)
        and all(
            min(map(place.get, block[v])) < place[v] < max(map(place.get, block[v]))
            for v in order[1:-1]
        )
    )


def sources_and_sinks(D):
    return [v for v in D if not D.pred[v]], [v for v in D if not D.succ[v]]


def orients(G, arcs):
    """Whether `arcs` has each edge of G once, and no cycle."""
    return (
        len(arcs) == G.number_of_edges()
        and edge_set(arcs) == edge_set(G.edges)
        and nx.is_directed_acyclic_graph(nx.DiGraph(arcs))
    )


def decomposes(block, ears, s, t):
    """Whether `ears` is an open ear decomposition of the block that starts with st."""
    seen = {s, t}
    for ear in ears[1:]:
        if len(set(ear)) < len(ear) or seen.intersection(ear) != {ear[0], ear[-1]}:
            return False
        seen.update(ear)
    edges = [edge for ear in ears for edge in pairwise(ear)]
    return (
        ears[0] == [s, t]
        and len(edges) == block.number_of_edges()
        and edge_set(edges) == edge_set(block.edges)
    )


def traversal(G, s, t):
    """The edges of a recursive depth-first search from s through t, with their kinds."""
    steps, used, seen = [((s, t), "tree")], edge_set([(s, t)]), {s, t}

    def visit(v):
        for w in G[v]:
            if w != v and frozenset((v, w)) not in used:
                used.add(frozenset((v, w)))
                steps.append(((v, w), "back" if w in seen else "tree"))
                if w not in seen:
                    seen.add(w)
                    visit(w)

    visit(t)
    return steps
