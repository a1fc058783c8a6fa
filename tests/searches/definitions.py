"""The searches straight from their definitions, sharing no code with the package."""

SEARCHES = ["bfs", "dfs", "lex_bfs", "lex_dfs", "mcs", "mns"]


def allowed(G, visited, search):
    """The vertices that `search` may visit after the list `visited`."""
    rest = [v for v in G if v not in visited]
    rows = {v: [u in G[v] for u in visited] for v in rest}
    if search == "mns":
        sets = {v: set(G[v]) & set(visited) for v in rest}
        return [v for v in rest if not any(sets[v] < sets[w] for w in rest)]
    score = {
        "bfs": lambda row: -[*row, True].index(True),
        "dfs": lambda row: -[*row[::-1], True].index(True),
        "lex_bfs": lambda row: row,
        "lex_dfs": lambda row: row[::-1],
        "mcs": sum,
    }[search]
    best = max(map(score, rows.values()))
    return [v for v in rest if score(rows[v]) == best]


def plus_ordering(G, search, tie_break, start=None):
    order = [] if start is None else [start]
    while len(order) < len(G):
        order.append(max(allowed(G, order, search), key=tie_break.index))
    return order


def is_ordering(G, order, search):
    return all(v in allowed(G, order[:i], search) for i, v in enumerate(order))


def all_orderings(G, search, prefix=()):
    """Every ordering of `search` that begins with `prefix`, as tuples."""
    if len(prefix) == len(G):
        return [prefix]
    return [o for v in allowed(G, prefix, search) for o in all_orderings(G, search, (*prefix, v))]


def tree_of(G, order, kind):
    earlier = {v: [u for u in order[:i] if u in G[v]] for i, v in enumerate(order)}
    return {v: us[0 if kind == "first" else -1] for v, us in earlier.items() if us}
