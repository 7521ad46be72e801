"""Has gamec name cells after the members of lists, and compares those with Python's."""
import itertools
import random
import re
import subprocess


def names_of(comprehension):
    """The strings of a comprehension, read back as the names of cells, in order."""
    text = f'game G {{ positions "first"; positions (name) for name in {comprehension};' \
           'black wins by all of "first"; }'
    run = subprocess.run(["gamec", "-", "-O0", "--emit=game-ir", "--encoding=COR"], input=text,
                         capture_output=True, text=True)
    assert run.returncode == 0 and not run.stderr, (text, run.stderr)
    return re.search(r"cells ([^;]*);", run.stdout)[1].replace('"', "").split()[1:]


def rows_of(rows, width):
    joined = "".join(f' ++ "_" ++ row[{index + 1}]' for index in range(width))
    return [tuple(map(int, name.split("_")[1:]))
            for name in names_of(f'{{ "r"{joined} for row in {rows} }}')]


def edge_sets_of(sets, width):
    joined = "".join(f' ++ "_" ++ s[{i + 1}][1] ++ "x" ++ s[{i + 1}][2]' for i in range(width))
    return sorted(sorted(tuple(map(int, edge.split("x"))) for edge in name.split("_")[1:])
                  for name in names_of(f'{{ "r"{joined} for s in {sets} }}'))


for n, k in [(0, 0), (3, 0), (1, 1), (5, 1), (5, 2), (6, 3), (4, 4), (3, 4)]:
    numbers = range(1, n + 1)
    assert rows_of(f"subsets(1..{n}, {k})", k) == list(itertools.combinations(numbers, k))
    assert rows_of(f"permutations(1..{n}, {k})", k) == list(itertools.permutations(numbers, k))
    assert rows_of(f"power(1..{n}, {k})", k) == list(itertools.product(numbers, repeat=k))
assert rows_of("pairs({ 4, 2, 7 })", 2) == [(4, 2), (4, 7), (2, 7)]
assert rows_of("product(1..2, { 9 }, 3..4)", 3) == list(itertools.product([1, 2], [9], [3, 4]))

generator = random.Random(11)
for _ in range(12):
    sets = [[generator.randrange(7) for _ in range(generator.randrange(9))] for _ in range(3)]
    written = ", ".join("{" + ", ".join(map(str, members)) + "}" for members in sets)
    a, b, c = sets
    for function, expected in [("union", a + b + c),
                               ("intersection", [x for x in a if x in b and x in c]),
                               ("difference", [x for x in a if x not in b + c])]:
        assert rows_of(f"product({function}({written}))", 1) == [
            (x,) for x in dict.fromkeys(expected)], (function, sets)

# Conditions in any order, which gamec may try early.
CONDITIONS = ["a < b", "b != c", "a % 2 == 1", "a + c > 4", "b > 1", "c < 4", "(a == 1 or b == 2)"]
for _ in range(12):
    test = " and ".join(generator.sample(CONDITIONS, 3))
    assert rows_of(f"{{ (a, b, c) for a in 1..4, b in 1..4, c in b..5 where {test} }}", 3) == [
        (a, b, c) for a in range(1, 5) for b in range(1, 5) for c in range(b, 6) if eval(test)]


def cycles(n, edges, length):
    found = {frozenset(tuple(sorted(pair)) for pair in zip(order, order[1:] + order[:1]))
             for order in itertools.permutations(range(1, n + 1), length)
             if order[0] == min(order) and order[1] < order[-1]}
    return sorted(sorted(cycle) for cycle in found if cycle <= set(edges))


def matchings(edges, size):
    if size == 0:
        return [[]]
    return [[edge] + rest for index, edge in enumerate(edges) for rest in matchings(
        [other for other in edges[index + 1:] if not set(other) & set(edge)], size - 1)]


# The larger graphs are past the sizes at which the searches start to prune.
for n, density in [(4, .9), (6, .6), (7, .4), (8, .5), (9, .45), (9, .3), (12, .3), (13, .25),
                   (14, .25), (15, .2)]:
    edges = [e for e in itertools.combinations(range(1, n + 1), 2) if generator.random() < density]
    graph = f"graph(1..{n}, {{ {', '.join(map(str, edges))} }})"
    for length in {3, 4, n - 1, n} if n < 10 else {3}:
        assert edge_sets_of(f"cycles({graph}, {length})", length) == cycles(n, edges, length)
    for size in {2, n // 2 - 1, n // 2, n // 2 + 1}:
        assert edge_sets_of(f"matchings({graph}, {size})", size) == matchings(edges, size)
    for size in 1, 3, 4:
        assert rows_of(f"cliques({graph}, {size})", size) == [
            chosen for chosen in itertools.combinations(range(1, n + 1), size)
            if set(itertools.combinations(chosen, 2)) <= set(edges)]
