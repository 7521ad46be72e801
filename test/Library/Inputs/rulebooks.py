"""Small known answers, through `gamec solve`."""
import json
import subprocess


def solve(game, *options, **parameters):
    return json.loads(subprocess.check_output(
        ["gamec", "solve", game, "--json", *options,
         *(f"-D{name}={value}" for name, value in parameters.items())]))


def winner(game, *options, **parameters):
    return solve(game, "--outcome", *options, **parameters)["winner"]


def best_play(game, **parameters):
    result = solve(game, "--outcome", "--shortest", **parameters)
    return result["winner"], result["depth"]


def winning_moves(game, *options, **parameters):
    return set(solve(game, "--all-moves", *options, **parameters).get("moves", []))


assert winner("connect4", columns=4, rows=4) == "none"
assert winning_moves("connect4", "--moves=4455", "--depth=3") == {"3", "6"}
assert [winner("rex", size=size) for size in (1, 2, 3)] == ["white", "black", "white"]
assert winner("sim", n=4) == "none"
assert best_play("domineering", columns=4, rows=4) == ("black", 7)
assert winner("domineering", columns=1, rows=2) == "black"
assert winner("domineering", columns=2, rows=1) == "white"
assert best_play("breakthrough", columns=2, rows=5) == ("white", 10)
assert best_play("breakthrough", columns=2, rows=6) == ("black", 15)
assert winning_moves("breakthrough", "--moves=a2-b3,a3-a2", "--depth=1",
                     columns=2, rows=4) == {"b3-a4"}

# White swaps exactly the openings that would win, on equal and on unequal sides.
for columns, rows in (2, 2), (3, 3), (3, 2), (2, 3):
    sides = dict(columns=columns, rows=rows)
    assert winner("hex", swap="true", **sides) == "white"
    for opening in "a1", "b1", "b2":
        replies = winning_moves("hex", f"--moves={opening}", "--player=white", swap="true", **sides)
        assert ("swap" in replies) == (winner("hex", f"--moves={opening}", **sides) == "black")

# d1 would make six, and g3 makes five.
MOVES = "--moves=a1,a7,b1,c7,c1,e7,e1,a5,f1,c5,g4,e5,g5,b4,g6,d4,g7,b6"
assert winning_moves("gomoku", MOVES, "--depth=1", size=7) == {"d1", "g3"}
assert winning_moves("gomoku", MOVES, "--depth=1", size=7, exact="true") == {"g3"}
