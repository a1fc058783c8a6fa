from itertools import count, islice, product

import networkx as nx
import pytest

import graphsearch as gs
from tests.graphs import atlas, path

SAMPLES = [*atlas(6), *(nx.gnp_random_graph(n, 0.2, seed=n) for n in (8, 16, 32, 62, 63, 64, 70))]


def same(graph, G):
    H = graph.to_networkx()
    return list(H) == list(G) and H.is_directed() == G.is_directed() and H.edges == G.edges


@pytest.mark.parametrize("write", [nx.to_graph6_bytes, nx.to_sparse6_bytes])
def test_decodes_what_networkx_writes(write):
    decoded = list(gs.decode_graph6(write(G) for G in SAMPLES))
    assert len(decoded) == len(SAMPLES)
    assert all(map(same, decoded, SAMPLES))


def test_networkx_decodes_what_is_written():
    for G in SAMPLES:
        assert gs.to_graph6(G).encode() == nx.to_graph6_bytes(G, header=False).strip()
        assert same(gs.compact(G), nx.from_sparse6_bytes(gs.to_graph6(G, "sparse6").encode()))


@pytest.mark.parametrize("n", [2, 4, 8, 16])
def test_sparse6_padding_makes_no_loop(n):
    for m in range(n - 1):
        G = nx.empty_graph(n)
        G.add_edges_from((v, n - 2) for v in range(m))
        assert nx.from_sparse6_bytes(gs.to_graph6(G, "sparse6").encode()).edges == G.edges


def test_examples_of_the_format_description():
    assert gs.from_graph6("DQc").edge_array().tolist() == [[0, 2], [0, 4], [1, 3], [3, 4]]
    assert gs.from_graph6(":Fa@x^\n").edge_array().tolist() == [[0, 1], [0, 2], [1, 2], [5, 6]]
    assert gs.from_graph6("&DI?AO?").edge_array().tolist() == [[0, 2], [0, 4], [3, 1], [3, 4]]
    for line, format in [("DQc", None), (":Fa@x^", "sparse6"), ("&DI?AO?", None)]:
        assert gs.to_graph6(gs.from_graph6(line), format) == line


def test_every_digraph_on_three_vertices():
    pairs = [(u, v) for u in range(3) for v in range(3) if u != v]
    for chosen in product([False, True], repeat=6):
        D = nx.empty_graph(3, nx.DiGraph)
        D.add_edges_from(arc for arc, there in zip(pairs, chosen) if there)
        line = gs.to_graph6(D)
        assert same(gs.from_graph6(line, directed=True), D)
        assert same(gs.from_graph6(line, directed=False), D.to_undirected())
        assert gs.from_graph6(line).is_directed() == (D.edges != D.reverse().edges)


def test_an_endless_stream_is_decoded_lazily():
    graphs = list(islice(gs.decode_graph6("Bw" for _ in count()), 20_000))
    assert {G.number_of_edges() for G in graphs} == {3}
    assert graphs[0].labels is graphs[-1].labels


def test_a_fault_comes_after_the_graphs_before_it(tmp_path):
    (tmp_path / "many.g6").write_text("DQc\n" * 20_000 + "\nDQ\n")
    graphs = gs.read_graphs(tmp_path / "many.g6")
    assert sum(1 for _ in islice(graphs, 20_000)) == 20_000
    with pytest.raises(gs.GraphFileError, match="line 20002: the line is truncated"):
        next(graphs)


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("DQcc", "too long"),
        ("D Qc", "' ' is not a graph6 character"),
        ("DQé", "'é' is not"),
        ("~?", "truncated within"),
        (":", "truncated within"),
        (";Fa", "incremental"),
        (":~~~~~~~~", "68,719,476,735 vertices"),
        ("", "holds 0"),
    ],
)
def test_bad_lines(line, cause):
    with pytest.raises(gs.GraphSearchError, match=cause):
        gs.from_graph6(line)


def test_loops_and_repeats_are_reported():
    line = nx.to_sparse6_bytes(nx.MultiGraph([(0, 1), (0, 1), (2, 2)]))
    with pytest.warns(gs.GraphFileWarning, match="1 loop and 1 repeated edge"):
        assert gs.from_graph6(line).number_of_edges() == 1


def test_large_graphs_need_sparse6():
    G = path(300_000)
    assert (gs.from_graph6(gs.to_graph6(G, "sparse6")).edge_array() == G.edge_array()).all()
    with pytest.raises(gs.GraphSearchError, match="use sparse6"):
        gs.to_graph6(G)


def test_graph6_refuses_a_digraph():
    with pytest.raises(gs.NotUndirectedError):
        gs.to_graph6(nx.DiGraph([(0, 1)]), "graph6")
