"""The actions of a move allow exactly the positions in which its condition holds."""
import itertools
import random
import re
import subprocess

CELLS = range(1, 5)
ALLOWED = {"free": {"free"}, "own": {"own"}, "other": {"other"}, "taken": {"own", "other"},
           "not-own": {"free", "other"}, "not-other": {"free", "own"}}
generator = random.Random(1)


def leaf():
    """Its text, and whether it holds on a board as a player sees it."""
    word = generator.choice(["free", "taken", "own", "own", "other", "black", "white", "line"])
    if word == "line":
        return "line of 2", lambda board, _: any(
            board[cell] == board[cell + 1] == "own" for cell in CELLS[:-1])
    cells = generator.sample(CELLS, generator.choice([0, 1, 1, 1, 1, 2, 2]))
    return f"{word} {{ {', '.join(map(str, cells))} }}", lambda board, player: all(
        board[cell] in ALLOWED.get(word, {"own" if word == player else "other"}) for cell in cells)


def condition(depth):
    if depth == 0:
        return leaf()
    texts, parts = zip(*(condition(generator.randrange(depth))
                         for _ in range(generator.randint(2, 4))))
    count = generator.randint(0, len(parts) + 1)
    members = "{ " + ", ".join(texts) + " }"
    text, needed = generator.choice([
        (" and ".join(texts), len(parts)), (" or ".join(texts), 1),
        (f"each of {members}", len(parts)), (f"any of {members}", 1),
        (f"at least {count} of {members}", count)])
    is_negated = generator.random() < 0.4
    return f"({'not ' * is_negated}({text}))", lambda *view: is_negated != (
        sum(part(*view) for part in parts) >= needed)


conditions = [condition(3) for _ in range(100)]
moves = "".join(f"move m named {index} when {text} {{}}\n"
                for index, (text, _) in enumerate(conditions))
spec = f"game G {{ positions p for p in 1..4; {moves} black loses when stuck; depth 1; }}"
ir = subprocess.run(["gamec", "-", "-O0", "--emit=game-ir"], input=spec, text=True,
                    stdout=subprocess.PIPE, check=True).stdout
for player, role in zip(["black", "white"], ir.split("no-move")[1:]):
    actions = [(int(name), re.findall(r"(\S+) (\d)", tests))
               for name, tests in re.findall(r"move (\d+)([^:;]*)", role)]
    assert len(actions) > len(conditions)
    for contents in itertools.product(["free", "own", "other"], repeat=len(CELLS)):
        board = dict(zip(CELLS, contents))
        legal = {name for name, tests in actions
                 if all(board[int(cell)] in ALLOWED[word] for word, cell in tests)}
        for index, (text, holds) in enumerate(conditions):
            assert (index in legal) == holds(board, player), (text, player, board)
