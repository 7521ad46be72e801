#!/usr/bin/env python3
"""Benzene's 7x7 and 8x8 puzzles, beside its own solver.

Times are CPU seconds with one thread: for Benzene of `dfpn-solve-state` alone, with a cleared
table, and for gamec of the whole process. A time-out counts as the limit. Puzzles with an even
number in their name are for tuning, and the others are held out.
"""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean
from typing import Iterator, NamedTuple, Optional

from timing import BUILT_GAMEC, print_header, print_row, run

TEST = re.compile(r"^loadsgf (sgf/puzzles/(?:7x7|8x8)-\w+-(\d+)\.sgf)\n"
                  r"\d+ dfpn-solver-find-winning (\w+)\n#\? \[(.*)\]", re.MULTILINE)


class Puzzle(NamedTuple):
    path: Path
    half: str
    mover: str
    mover_wins: bool


class Result(NamedTuple):
    # None after a time-out.
    mover_wins: Optional[bool]
    seconds: float

    def __str__(self) -> str:
        return ("over " if self.mover_wins is None else "") + f"{self.seconds:.2f}"


def puzzles_of(checkout: Path) -> Iterator[Puzzle]:
    folder = checkout.resolve() / "regression"
    for path, number, mover, moves in TEST.findall((folder / "dfpn-puzzle.tst").read_text()):
        yield Puzzle(folder / path, "odd" if int(number) % 2 else "even", mover, bool(moves))


class Benzene:
    def __init__(self, process: "subprocess.Popen[str]", timeout: float) -> None:
        self.process, self.timeout = process, timeout
        self.ask("param_dfpn threads 1")
        self.ask(f"param_dfpn timelimit {timeout}")

    def ask(self, command: str) -> str:
        assert self.process.stdin and self.process.stdout
        print(command, file=self.process.stdin, flush=True)
        reply = ""
        while line := self.process.stdout.readline().strip():
            reply += line
        if not reply.startswith("="):
            sys.exit(f"Benzene fails on '{command}': {reply}")
        return reply[1:].strip()

    def cpu_seconds(self) -> float:
        fields = Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        user, system = fields[11:13]
        return (int(user) + int(system)) / os.sysconf("SC_CLK_TCK")

    def solve(self, puzzle: Puzzle) -> Result:
        self.ask(f"loadsgf {puzzle.path}")
        self.ask("dfpn-clear-tt")
        start = self.cpu_seconds()
        winner = self.ask(f"dfpn-solve-state {puzzle.mover}")
        if winner not in ("black", "white"):
            return Result(None, self.timeout)
        return Result(winner == puzzle.mover, self.cpu_seconds() - start)


def solve_with_gamec(puzzle: Puzzle, options: argparse.Namespace) -> Result:
    process, seconds = run([options.gamec, "solve", str(puzzle.path), f"--to-move={puzzle.mover}",
                            "--depth=full", "--jobs=1", "--json", f"--timeout={options.timeout}"])
    if process.returncode == 2:
        return Result(None, options.timeout)
    if process.returncode != 0:
        sys.exit(process.stderr)
    return Result(json.loads(process.stdout)["verdict"] == "win", seconds)


def summarize(title: str, rows: list[tuple[Result, Result]], least: float) -> None:
    hard = [(theirs, ours) for theirs, ours in rows if theirs.seconds >= least]
    ratios = [theirs.seconds / ours.seconds for theirs, ours in hard]
    print_row(title, len(rows), len(hard), sum(theirs.mover_wins is None for theirs, _ in hard),
              sum(ours.mover_wins is None for _, ours in hard),
              f"{geometric_mean(ratios):.2f}" if ratios else "")


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("checkout", type=Path, help="Benzene's sources")
    parser.add_argument("mohex", type=Path, help="its program")
    parser.add_argument("--gamec", default=BUILT_GAMEC)
    parser.add_argument("--half", choices=["even", "odd"], help="only these puzzles")
    parser.add_argument("--only", default="", metavar="REGEX", help="only puzzles of such a name")
    parser.add_argument("--timeout", type=float, default=60, help="seconds for each puzzle")
    parser.add_argument("--least", type=float, default=0.3, metavar="SECONDS",
                        help="the mean is over the puzzles that take Benzene so long")
    options = parser.parse_args()

    halves: dict[str, list[tuple[Result, Result]]] = {"even": [], "odd": []}
    num_wrong = 0
    print_header("puzzle", "Benzene (s)", "gamec (s)", "wrong answer")
    # It leaves a log in the folder where it runs.
    with tempfile.TemporaryDirectory() as scratch, subprocess.Popen(
            [options.mohex.resolve()], stdin=subprocess.PIPE, stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL, text=True, cwd=scratch) as process:
        benzene = Benzene(process, options.timeout)
        for puzzle in puzzles_of(options.checkout):
            if options.half in (None, puzzle.half) and re.search(options.only, puzzle.path.stem):
                results = benzene.solve(puzzle), solve_with_gamec(puzzle, options)
                is_right = all(one.mover_wins in (None, puzzle.mover_wins) for one in results)
                num_wrong += not is_right
                halves[puzzle.half].append(results)
                print_row(puzzle.path.stem, *results, "" if is_right else "YES")
    print()
    print_header("puzzles", "in all", f"taking Benzene {options.least} s or more",
                 "of those, its time-outs", "gamec's", "times Benzene's speed")
    summarize("even (tuning)", halves["even"], options.least)
    summarize("odd (held out)", halves["odd"], options.least)
    summarize("all", halves["even"] + halves["odd"], options.least)
    return int(num_wrong != 0)


if __name__ == "__main__":
    sys.exit(main())
