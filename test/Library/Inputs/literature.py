"""The winning sets of the games from the literature, against their rules in Python."""
import itertools
import random
import re

from games import game_ir, groups, minimal_sets, touching, winning_sets


def sets_of(game, *settings):
    """Black's minimal sets, of any size."""
    text = f"import {game}; game G = {game.title().replace('_', '')}({', '.join(settings)})" \
           "{ turns black, white * 0; }"
    return winning_sets("-", text=text)[0]


def name(edge):
    return "{}-{}".format(*sorted(edge))


def check_graph(n, edges):
    graph = f"graph(1..{n}, {{ {', '.join(map(str, edges))} }})"
    vertices = range(1, n + 1)

    def parts(owned):
        return list(groups(vertices, lambda u, v: name((u, v)) in owned))

    def has_degrees(owned, degree):
        ends = [int(end) for edge in owned for end in edge.split("-")]
        return all(ends.count(vertex) == degree for vertex in vertices)

    for game, settings, is_met in [
            ("connectivity", [], lambda owned: len(parts(owned)) == 1),
            ("matching", [], lambda owned: has_degrees(owned, 1)),
            ("hamilton", [], lambda owned: has_degrees(owned, 2) and len(parts(owned)) == 1),
            ("switching", ['"1"', f'"{n}"'], lambda owned: any({1, n} <= p for p in parts(owned)))]:
        if game != "switching" or n > 1:
            expected = minimal_sets(list(map(name, edges)), is_met)
            assert sets_of(game, graph, *settings) == expected, (game, graph)
    assert sets_of("domination", graph) == minimal_sets(list(map(str, vertices)), lambda owned: all(
        any(int(u) == v or tuple(sorted((int(u), v))) in edges for u in owned) for v in vertices))


generator = random.Random(3)
for n, m in [(1, 0), (2, 0), (2, 1), (4, 2), (4, 6), (5, 7), (6, 9), (6, 11)]:
    check_graph(n, generator.sample(list(itertools.combinations(range(1, n + 1), 2)), m))

for n, k in [(5, 2), (5, 3), (6, 4), (3, 4)]:
    assert sets_of("clique", str(n), str(k)) == {
        frozenset(map(name, itertools.combinations(chosen, 2)))
        for chosen in itertools.combinations(range(1, n + 1), k)}

for n, k in [(1, 1), (5, 2), (9, 3), (13, 4), (3, 4)]:
    assert sets_of("van_der_waerden", str(n), str(k)) == {
        frozenset(str(a + i * d) for i in range(k))
        for a in range(1, n + 1) for d in range(1, n + 1) if a + (k - 1) * d <= n}

for n, d in [(3, 1), (3, 2), (2, 3), (3, 3), (4, 3), (3, 4)]:
    lines = sets_of("hypercube", str(n), str(d))
    assert len(lines) == ((n + 2) ** d - n ** d) // 2 and {len(line) for line in lines} == {n}
assert winning_sets("hypercube", "-Dn=4") == winning_sets("qubic")


# The boards of hexagons, by the column and row that a cell's name gives.
def place(cell):
    return ord(cell[0]) - ord("a"), int(cell[1:]) - 1


def cells_where(columns, rows, test):
    return [f"{chr(ord('a') + x)}{y + 1}"
            for x in range(columns) for y in range(rows) if test(x, y)]


def adjacent_by(diagonal):
    steps = {(1, 0), (0, 1), diagonal}

    def adjacent(a, b):
        dx, dy = (p - q for p, q in zip(place(a), place(b)))
        return (dx, dy) in steps or (-dx, -dy) in steps
    return adjacent


for size in 1, 2, 3, 4:
    cells = cells_where(size, size, lambda x, y: x + y < size)
    sides = [cells_where(size, size, side) for side in
             (lambda x, y: x == 0, lambda x, y: y == 0, lambda x, y: x + y == size - 1)]
    assert sets_of("y", str(size)) == minimal_sets(
        cells, lambda owned: touching(owned, adjacent_by((1, -1)), sides) == 3)

for columns, rows in (2, 4), (4, 2), (3, 1):
    ends = [cells_where(columns, rows, lambda x, y: y == row) for row in (0, rows - 1)]
    assert sets_of("hex", f"columns: {columns}", f"rows: {rows}") == minimal_sets(
        cells_where(columns, rows, lambda x, y: True),
        lambda owned: touching(owned, adjacent_by((1, -1)), ends) == 2)


def havannah(size):
    """The cells, and which of a bridge, a fork and a ring some of them hold."""
    last, adjacent = 2 * size - 2, adjacent_by((1, 1))
    cells = cells_where(last + 1, last + 1, lambda x, y: abs(x - y) < size)
    borders = [{cell for cell in cells if test(*place(cell))} for test in (
        lambda x, y: x == 0, lambda x, y: y == 0, lambda x, y: x == last, lambda x, y: y == last,
        lambda x, y: x - y == size - 1, lambda x, y: y - x == size - 1)]
    corners = {cell for a, b in itertools.combinations(borders, 2) for cell in a & b}
    rim = set().union(*borders)

    def figures(owned):
        return (touching(owned, adjacent, [{corner} for corner in corners]) >= 2,
                touching(owned, adjacent, [border - corners for border in borders]) >= 3,
                any(group.isdisjoint(rim) for inside in set(cells) - rim
                    for group in groups(set(cells) - owned | {inside}, adjacent)
                    if inside in group))
    return cells, figures


cells, figures = havannah(2)
assert sets_of("havannah", "2") == minimal_sets(cells, lambda owned: any(figures(owned)))

# On a larger board the sets are too many to try, so each listed one must win, and each random
# position must hold one exactly if it wins.
cells, figures = havannah(3)
listed = sets_of("havannah", "3")
assert all(any(figures(owned)) for owned in listed)
assert {figures(owned) for owned in listed} >= {
    (True, False, False), (False, True, False), (False, False, True)}
for _ in range(400):
    owned = frozenset(generator.sample(cells, generator.randint(3, 12)))
    assert any(figures(owned)) == any(winning <= owned for winning in listed), owned

for graph, game, count in [("complete(8)", "hamilton", 2520), ("complete(12)", "matching", 10395)]:
    assert len(re.findall(r"\bset ", game_ir(game, f"-Dgraph={graph}"))) == count
