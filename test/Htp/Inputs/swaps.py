"""A swap leaves the board alone, whether it is played, loaded or taken back."""
import pathlib
import subprocess
import sys

from controller import Engine

record = pathlib.Path(sys.argv[1])
engine = Engine()


def stones(picture):
    rows = [line.split()[1:] for line in picture.splitlines() if line.strip()[:1].isdigit()]
    return "/".join(map("".join, rows))


def board():
    return stones(engine.ask("showboard"))


def shown(*options):
    return stones(subprocess.check_output(["gamec", "show", "-O0", record, *options], text=True))


BOARDS = [".../...", ".../X..", ".../X..", ".O./X..", ".O./X.X"]
for swap in "swap-pieces", "swap-sides", "swap", "SWAP-PIECES":
    moves = [("B", "a2"), ("W", swap), ("W", "b1"), ("B", "c2")]
    nodes = [f";{colour}[{move}]" for colour, move in moves]
    engine.ask("boardsize 3 2")
    for (colour, move), expected in zip(moves, BOARDS[1:]):
        engine.ask(f"play {colour} {move}")
        assert board() == expected, (swap, move)
    for count, expected in enumerate(BOARDS):
        engine.ask("play-game " + " ".join(move for _, move in moves[:count]))
        assert board() == expected, (swap, count)
        record.write_text(f"(;GM[11]SZ[3:2]{''.join(nodes[:count])})")
        engine.ask(f'loadsgf "{record}"')
        assert board() == expected, (swap, count)
        record.write_text(f"(;GM[11]SZ[3:2]{''.join(nodes)})")
        engine.ask(f'loadsgf "{record}" {count}')
        assert board() == expected == shown(f"--after-move={count}"), (swap, count)
    for expected in reversed(BOARDS[:-1]):
        engine.ask("undo")
        assert board() == expected, swap

# A record that goes on with the first colour has mirrored the stone, for both readers.
record.write_text("(;GM[11]SZ[3];B[a2];W[swap-pieces];B[c3])")
engine.ask(f'loadsgf "{record}"')
assert board() == ".O./.../..X" == shown()
engine.ask("undo")
engine.ask("undo")
assert board() == ".../X../..."

# So has one from a program that is known to.
for program in "HexGui:0.10.GIT", "playhex:0.0.0":
    record.write_text(f"(;GM[11]AP[{program}]SZ[3];B[a2];W[swap-pieces])")
    engine.ask(f'loadsgf "{record}"')
    assert board() == ".O./.../..." == shown()
engine.quit()
