#!/usr/bin/env python3
"""Y and Havannah beside Morat (github.com/tewalds/morat), on seeded random play.

Both referee whole games, which checks the rules on large boards. Both then solve positions, Morat
by proof-number search. Times are CPU seconds of whole processes.
"""

import argparse
import json
import random
import re
import sys
from pathlib import Path
from typing import Optional

from timing import BUILT_GAMEC, print_row, run

REFEREED = {"y": [5, 6, 9, 13], "havannah": [3, 4, 5, 8]}
# The game, its size, and the fewest and most stones of a position.
SOLVED = [("y", 5, 0, 4), ("y", 6, 2, 7), ("y", 7, 8, 13), ("havannah", 3, 0, 5),
          ("havannah", 4, 14, 21)]
# Morat's first player is White.
WINNERS = {"white": "black", "black": "white", "draw": "none"}


class Board:
    def __init__(self, options: argparse.Namespace, game: str, size: int) -> None:
        self.options, self.game, self.size = options, game, size
        self.random = random.Random(f"{options.seed} {game} {size}")
        self.cells = self.morat(["all_legal"])[0][0].split()

    def morat(self, commands: list[str]) -> tuple[list[str], str, float]:
        """Returns the replies, the log and the time."""
        script = "\n".join([f"boardsize {self.size}", "pns", *commands, "quit", ""])
        process, seconds = run([str(self.options.morat / f"morat-{self.game}")], script)
        replies = [reply[1:].strip() for reply in process.stdout.split("\n\n")]
        return replies[2:2 + len(commands)], process.stderr, seconds

    def gamec(self, moves: list[str], *options: str) -> tuple[Optional[str], float]:
        process, seconds = run([self.options.gamec, "solve", self.game, f"-Dsize={self.size}",
                                "--outcome", "--json", "--moves=" + ",".join(moves), *options])
        if process.returncode not in (0, 2):
            return process.stderr.strip(), seconds
        return json.loads(process.stdout).get("winner"), seconds

    def random_game(self) -> tuple[list[str], str]:
        """Returns the moves up to the end as Morat sees it, and the winner."""
        moves = self.random.sample(self.cells, len(self.cells))
        commands = [command for move in moves for command in (f"playgame {move}", "winner")]
        states = self.morat(commands)[0][1::2]
        last = next(index for index, state in enumerate(states) if state in WINNERS)
        return moves[:last + 1], WINNERS[states[last]]

    def referees_alike(self) -> bool:
        moves, winner = self.random_game()
        before, after = (self.gamec(line, "--depth=0")[0] for line in (moves[:-1], moves))
        if (before, after) != ("none", winner):
            print(f"{self.game} {self.size}: Morat {winner}, gamec {before}, {after}:", *moves)
        return (before, after) == ("none", winner)

    def solve_with_morat(self, moves: list[str]) -> tuple[Optional[str], float]:
        _, log, seconds = self.morat([*(f"playgame {move}" for move in moves),
                                      f"solve {self.options.timeout}"])
        solved = re.search(r"Solved as a (win|loss|draw)$", log, re.MULTILINE)
        mover, other = ("black", "white") if len(moves) % 2 == 0 else ("white", "black")
        return {"win": mover, "loss": other, "draw": "none"}[solved[1]] if solved else None, seconds


def compare_solvers(board: Board, fewest: int, most: int) -> int:
    """Prints a row, and returns the number of disagreements."""
    finished, differ, ours, theirs = [0, 0, 0], 0, 0.0, 0.0
    for index in range(board.options.positions):
        moves = board.random_game()[0][:-1][:fewest + index % (most - fewest + 1)]
        winner, seconds = board.gamec(moves, f"--timeout={board.options.timeout}")
        peer_winner, peer_seconds = board.solve_with_morat(moves)
        for column, done in enumerate([winner, peer_winner, winner and peer_winner]):
            finished[column] += bool(done)
        if winner and peer_winner:
            ours, theirs = ours + seconds, theirs + peer_seconds
            if winner != peer_winner:
                differ += 1
                print(f"{board.game} {board.size}: Morat {peer_winner}, gamec {winner}:", *moves)
    print_row(board.game, board.size, f"{fewest} to {most}", *finished, differ, f"{ours:.1f}",
              f"{theirs:.1f}")
    return differ


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("morat", type=Path, help="the folder with morat-y and morat-havannah")
    parser.add_argument("--gamec", default=BUILT_GAMEC)
    parser.add_argument("--games", type=int, default=100, help="to referee on each board")
    parser.add_argument("--positions", type=int, default=20, help="to solve on each board")
    parser.add_argument("--timeout", type=float, default=10, help="seconds for each position")
    parser.add_argument("--seed", type=int, default=1)
    options = parser.parse_args()

    boards = [Board(options, game, size) for game, sizes in REFEREED.items() for size in sizes]
    differ = sum(not board.referees_alike() for board in boards for _ in range(options.games))
    print(f"{len(boards) * options.games} games refereed, {differ} differently\n")
    print_row("game", "size", "stones", "solved by gamec", "by Morat", "by both", "differently",
              "gamec on those (s)", "Morat (s)")
    print("|---" + "|--:" * 8 + "|")
    for game, size, fewest, most in SOLVED:
        differ += compare_solvers(Board(options, game, size), fewest, most)
    return int(differ != 0)


if __name__ == "__main__":
    sys.exit(main())
