"""Random goals on a 3x2 grid: each is a pair of its text and its test on a set of cells."""
import itertools
import pathlib
import random
import sys

sys.path.append(str(pathlib.Path(__file__).parents[2] / "Library/Inputs"))
from games import least_of, minimal_sets, touching, winning_sets  # noqa: E402

CELLS = [column + row for column in "abc" for row in "12"]
generator = random.Random(5)


def adjacent(a, b):
    return abs(ord(a[0]) - ord(b[0])) + abs(int(a[1]) - int(b[1])) == 1


def braces(parts):
    return "{ " + ", ".join(parts) + " }"


def some_cells():
    return generator.sample(CELLS, generator.randint(1, 3))


def random_goal(depth):
    form = generator.choice(["all", "any", "group"] + ["and", "or", "each", "least", "blocking"]
                            * min(depth, 2))
    if form in ("all", "any"):
        cells, test = some_cells(), {"all": all, "any": any}[form]
        return f"{form} of {braces(cells)}", lambda owned: test(c in owned for c in cells)
    if form == "group":
        regions = [some_cells() for _ in range(3)]
        count = generator.randint(1, 4)
        wanted = "" if count == 3 else f"at least {count} of "
        return (f"group touching {wanted}{braces(map(braces, regions))} via {{ right, up }}",
                lambda owned: touching(owned, adjacent, regions) >= count)
    if form == "blocking":
        text, test = random_goal(depth - 1)
        return f"blocking {text}", lambda owned: not test(set(CELLS) - owned)
    texts, tests = map(list, zip(*(random_goal(depth - 1) for _ in range(3))))
    if form in ("each", "least"):
        cells = some_cells()
        texts.insert(1, braces(cells))
        tests.append(lambda owned: owned >= set(cells))
    count = {"or": 1, "least": generator.randint(0, 5)}.get(form, len(tests))
    start = {"each": "each of ", "least": f"at least {count} of "}.get(form)
    text = start + braces(texts) if start else "(" + f" {form} ".join(texts) + ")"
    return text, lambda owned: sum(test(owned) for test in tests) >= count


for depth, _ in itertools.product([1, 2, 3], range(15)):
    goal, is_met = random_goal(depth)
    game = f"import boards; game G on Grid(3, 2) {{ black wins by {goal};" \
           "turns black, white * 0; }"
    assert least_of(winning_sets("-", text=game)[0]) == minimal_sets(CELLS, is_met), goal
