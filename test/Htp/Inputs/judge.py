import functools
import random

from controller import Engine

engine = Engine()
ask = engine.ask


def joins_top_and_bottom(stones, rows):
    reached = [cell for cell in stones if cell[1] == 0]
    for x, y in reached:
        around = {(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1), (x + 1, y - 1), (x - 1, y + 1)}
        reached += around & stones - set(reached)
    return any(y == rows - 1 for _, y in reached)


@functools.cache
def winner(black, free, mover, rows):
    if not free:
        return "black" if joins_top_and_bottom(black, rows) else "white"
    wins = any(winner_after(cell, black, free, mover, rows) == mover for cell in free)
    return mover if wins else OTHER[mover]


def winner_after(cell, black, free, mover, rows):
    return winner(black | {cell} if mover == "black" else black, free - {cell}, OTHER[mover], rows)


def name_of(cell):
    return f"{chr(ord('a') + cell[0])}{cell[1] + 1}"


OTHER = {"black": "white", "white": "black"}
random.seed(1)
for _ in range(25):
    columns, rows = random.randint(3, 4), random.randint(3, 4)
    ask(f"boardsize {columns} {rows}")
    cells = [(x, y) for x in range(columns) for y in range(rows)]
    free = frozenset(random.sample(cells, 7))
    stones = {cell: random.choice(list(OTHER)) for cell in cells if cell not in free}
    for cell, colour in stones.items():
        ask(f"play {colour} {name_of(cell)}")
    black = frozenset(cell for cell in stones if stones[cell] == "black")
    for mover in OTHER:
        assert ask(f"dfpn-solve-state {mover}") == winner(black, free, mover, rows)
        winning = {name_of(cell) for cell in free
                   if winner_after(cell, black, free, mover, rows) == mover}
        assert set(ask(f"dfpn-solver-find-winning {mover}").split()) == winning
        assert ask(f"reg_genmove {mover}") in {"resign", *(winning or map(name_of, free))}
engine.quit()
