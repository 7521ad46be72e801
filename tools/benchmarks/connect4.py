#!/usr/bin/env python3
"""Exact scores of Connect Four positions, beside Pons' solver (github.com/PascalPons/connect4).

Times are CPU seconds of whole processes. gamec takes one process for each position. The peer,
without its opening book, is timed with one process for the whole set, which keeps its table, and
with one for each position. Start-up is gamec's same command at depth 0, and the peer with no input.
"""

import argparse
import json
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Optional

from timing import BUILT_GAMEC, measure, print_row, run

SETS = ["Test_L3_R1", "Test_L2_R1", "Test_L2_R2", "Test_L1_R1", "Test_L1_R2", "Test_L1_R3"]
CELLS = 42


@dataclass
class Tally:
    wrong: int = 0
    seconds: float = 0
    start_up: float = 0
    peak_bytes: int = 0


def score_of(moves: str, reply: dict[str, object]) -> int:
    """For the player to move: 1 for a win with the winner's last stone, 2 with the one before..."""
    if reply["winner"] == "none":
        return 0
    size = (CELLS - len(moves) - int(str(reply["depth"]))) // 2 + 1
    return size if reply["winner"] == ("black", "white")[len(moves) % 2] else -size


def solve_with_gamec(options: argparse.Namespace,
                     cases: list[tuple[str, int]]) -> tuple[list[tuple[str, int]], Tally]:
    """Returns the cases that were answered within the allowance."""
    tally, deadline = Tally(), time.monotonic() + options.allowance
    for count, (moves, score) in enumerate(cases):
        command = [options.gamec, "solve", "connect4", f"--moves={moves}", "--outcome",
                   "--shortest", "--json"]
        left = max(deadline - time.monotonic(), 0.001)
        output, seconds, peak_bytes = measure([*command, f"--timeout={left:.3f}"])
        reply = json.loads(output)
        if reply["verdict"] == "unknown" or time.monotonic() > deadline:
            return cases[:count], tally
        if score_of(moves, reply) != score:
            tally.wrong += 1
            print(f"{moves}: the score is {score}, but gamec says {output.strip()}")
        tally.seconds += seconds
        tally.peak_bytes = max(tally.peak_bytes, peak_bytes)
        start = time.monotonic()
        tally.start_up += measure([*command, "--depth=0"])[1]
        deadline += time.monotonic() - start
    return cases, tally


def time_peer(peer: Path, cases: list[tuple[str, int]]) -> float:
    process, seconds = run([str(peer.resolve()), "-b", ""], "".join(f"{m}\n" for m, _ in cases))
    if process.stdout.splitlines() != [f"{moves} {score}" for moves, score in cases]:
        sys.exit(f"{peer} does not give the scores of the corpus:\n{process.stderr}")
    return seconds


def peer_columns(peer: Optional[Path], cases: list[tuple[str, int]], tally: Tally) -> list[str]:
    if not peer or not cases:
        return [""] * 5
    together = time_peer(peer, cases)
    apart = sum(time_peer(peer, [case]) for case in cases)
    figures = [together, time_peer(peer, []), apart, tally.seconds / together,
               tally.seconds / apart]
    return [f"{figure:.2f}" for figure in figures]


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--gamec", default=BUILT_GAMEC)
    parser.add_argument("--peer", type=Path, help="c4solver; it gets the positions gamec solved")
    parser.add_argument("--sets", default=",".join(SETS[:-1]), help=f"of {', '.join(SETS)}")
    parser.add_argument("--count", type=int, help="only the first positions of each set")
    parser.add_argument("--allowance", type=float, default=600, help="gamec's seconds for a set")
    options = parser.parse_args()

    print_row("set", "positions", "solved", "wrong", "gamec (s)", "of it start-up (s)", "peak (MB)",
              "Pons, one process (s)", "of it start-up (s)", "one each (s)",
              "ratio to one process", "ratio to one each")
    print("|---" + "|--:" * 11 + "|")
    wrong = 0
    for name in options.sets.split(","):
        lines = (options.corpus / "connect4" / name).read_text().splitlines()[:options.count]
        cases = [(moves, int(score)) for moves, score in map(str.split, lines)]
        solved, tally = solve_with_gamec(options, cases)
        wrong += tally.wrong
        print_row(name, len(cases), len(solved), tally.wrong, f"{tally.seconds:.2f}",
                  f"{tally.start_up:.2f}", tally.peak_bytes >> 20,
                  *peer_columns(options.peer, solved, tally))
    return int(wrong != 0)


if __name__ == "__main__":
    sys.exit(main())
