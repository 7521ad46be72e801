"""The known answers of the games from the literature, through `gamec solve`."""
import itertools
import json
import pathlib
import random
import subprocess

from games import groups


def solve(game, *options, body="", **parameters):
    """The result, with `warned` for whether gamec said that no play can meet the goal."""
    if body:
        arguments = ", ".join(f"{name}: {value}" for name, value in parameters.items())
        pathlib.Path("position.game").write_text(
            f"import {game}; game G = {game.title()}({arguments}) {{ {body} }}")
        game, parameters = "position.game", {}
    run = subprocess.run(["gamec", "solve", game, "--json", *options,
                          *(f"-D{name}={value}" for name, value in parameters.items())],
                         capture_output=True, text=True)
    assert run.returncode == 0, (game, parameters, run.stderr)
    return dict(json.loads(run.stdout), warned="no play can meet Black's goal" in run.stderr)


def wins(game, *options, **parameters):
    result = solve(game, *options, **parameters)
    assert not result["warned"], (game, parameters)
    return {"win": True, "nowin": False}[result["verdict"]]


def shortest(game, **parameters):
    result = solve(game, "--shortest", **parameters)
    return result["verdict"] == "win" and result["depth"]


SECOND = "turns white, black;"

assert not wins("clique", n=4, k=3) and shortest("clique", n=5, k=3) == 7
assert not wins("clique", n=6, k=4)
for k, maker_maker, first in (3, False, 5), (4, False, 13), (4, True, 15):
    assert [wins("van_der_waerden", n=n, k=k, maker_maker=maker_maker)
            for n in (first - 2, first - 1, first) if n >= k][-2:] == [False, True]
for graph in "petersen", "cycle(6)", "grid(3,4)":
    assert wins("domination", graph=graph) and wins("domination", body=SECOND, graph=graph)
assert not wins("hypercube", n=3, d=2) and wins("hypercube", n=3, d=2, maker_maker=False)
assert wins("hypercube", n=3, d=3)
# Patashnik's proof opens in a corner. Of White's replies, this one is among the quickest to refute.
assert wins("hypercube", "--moves=a1a,d4d", n=4, d=3)
assert [shortest("y", size=size) for size in (2, 3, 4)] == [3, 5, 7]
assert len(solve("y", "--all-moves", size=5)["moves"]) == 3
assert wins("havannah", body="first move in a1;", size=3)
assert not wins("havannah", body="first move in c3;", size=3)
assert wins("hex", body=SECOND, columns=4, rows=3) and not wins("hex", columns=3, rows=4)


def has_two_trees(vertices, edges):
    """Whether the edges among `vertices` hold two spanning trees that share no edge."""
    inside = {edge for edge in edges if set(edge) <= set(vertices)}

    def spans(chosen):
        return len(list(groups(vertices, lambda u, v: (min(u, v), max(u, v)) in chosen))) == 1
    return any(spans(tree) and spans(inside - set(tree))
               for tree in itertools.combinations(inside, len(vertices) - 1))


# Lehman's theorem, for both games.
generator = random.Random(7)
outcomes = set()
for n, m in [(4, 5), (4, 6), (5, 7), (5, 8), (5, 8), (6, 10), (6, 10), (6, 11)]:
    edges = generator.sample(list(itertools.combinations(range(1, n + 1), 2)), m)
    graph = f"graph(1..{n}, {{ {', '.join(map(str, edges))} }})"
    spanned = has_two_trees(range(1, n + 1), edges)
    joined = any(has_two_trees((1, 2) + rest, edges) for size in range(n - 1)
                 for rest in itertools.combinations(range(3, n + 1), size))
    assert (solve("connectivity", body=SECOND, graph=graph)["verdict"] == "win") == spanned, graph
    assert (solve("switching", body=SECOND, graph=graph, source='"1"', target='"2"')["verdict"]
            == "win") == joined, graph
    outcomes |= {("spanned", spanned), ("joined", joined)}
assert len(outcomes) == 4

# Where there is nothing to win, there is a verdict and a warning.
APART = "graph(1..6, { (1, 2), (2, 3), (1, 3), (4, 5), (5, 6), (4, 6) })"
ISOLATED = "graph(1..14, pairs(1..13))"
for game, parameters in [
        ("clique", dict(n=3, k=4)), ("clique", dict(n=1, k=2)), ("van_der_waerden", dict(n=3, k=4)),
        ("hamilton", dict(graph="petersen")), ("hamilton", dict(graph="grid(5, 5)")),
        ("hamilton", dict(graph="complete(2)")), ("matching", dict(graph="complete(5)")),
        ("switching", dict(graph=APART)), ("switching", dict(graph=ISOLATED, target=14)),
        *((game, dict(graph="complete(1)")) for game in ("hamilton", "matching")),
        *((game, dict(graph=graph)) for game in ("hamilton", "matching", "connectivity")
          for graph in (APART, ISOLATED, "graph(1..2, {})"))]:
    result = solve(game, **parameters)
    assert result["verdict"] == "nowin" and result["warned"], (game, parameters)
assert wins("connectivity", graph="complete(1)") and wins("domination", graph="complete(1)")
assert not wins("domination", graph="graph(1..2, {})")
