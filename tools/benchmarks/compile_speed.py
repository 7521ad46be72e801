#!/usr/bin/env python3
"""Compile speed: gamec beside Q-sage on 19x19 Hex, and how gamec grows with its output.

Each figure is for the whole process, writing QDIMACS to a file. Times are medians over the runs,
and memory is the greatest peak of any one process. Needs GNU time.
"""

import argparse
import os
import random
import re
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Dict, List, Optional, Sequence, Tuple

from qsage import prepare_qsage
from timing import print_row

# Our encoding, Q-sage's name for it, and the depth.
COMPARISONS = [("LN", "pg", 361), ("SN", "cp", 91), ("SN", "cp", 361)]
# An encoding, then the side and depth of a board and of one with ten times the cells.
BOARDS = [("LN", (19, 361), (60, 3600)), ("SN", (19, 45), (60, 141)),
          ("EN", (19, 45), (60, 141)), ("ET", (19, 45), (60, 141))]
SET_ENCODINGS = ["EA", "LA", "SA"]
SET_COUNTS = (50_000, 500_000)
# Ways to write a million sets in the language, on 183 cells that have 1,004,731 triples.
MILLION_SETS = {
    "where": "any of { {a, b, c} for a in 1..183, b in 1..183, c in 1..183 where a < b and b < c }",
    "subsets": "any of subsets(cells, 3)",
    "stored": "any of stored",
}
STORED = "let stored = { {a, b, c} for a in 1..183, b in a + 1..183, c in b + 1..183 };"
# Goals whose sets are far too many to list.
SYMBOLIC = {"y": ["y", "-Dsize=19"], "tree": ["connectivity", "-Dgraph=complete(20)"]}
# A command that has taken this many seconds is not run again.
PATIENCE = 20


@dataclass
class Usage:
    wall: float
    cpu: float
    mebibytes: float
    output_bytes: int

    def cells(self) -> List[str]:
        return [f"{self.wall:.3f}", f"{self.cpu:.3f}", f"{self.mebibytes:.1f}",
                f"{self.output_bytes / 1e6:.2f}"]


USAGE_HEADINGS = ["wall s", "CPU s", "peak MiB", "output MB"]


class Bench:
    def __init__(self, options: argparse.Namespace, scratch: Path) -> None:
        self.options = options
        self.scratch = scratch
        self.output = scratch / "formula.qdimacs"
        self.ratios: List[Tuple[str, float, float]] = []

    def run_once(self, command: Sequence[str], folder: Optional[Path],
                 environment: Optional[Dict[str, str]]) -> Usage:
        # A child's peak starts at its parent's, so the small GNU time stands between.
        peak, log = self.scratch / "peak", self.scratch / "log"
        self.output.unlink(missing_ok=True)
        with log.open("w") as sink:
            start = time.perf_counter()
            child = subprocess.Popen(["time", "-f", "%M", "-o", str(peak), *command], cwd=folder,
                                     env=environment, stdout=sink, stderr=sink)
            _, status, usage = os.wait4(child.pid, 0)
            wall = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        if child.returncode != 0 or not self.output.exists():
            sys.exit(f"error: no formula from {' '.join(command)}\n{log.read_text()}")
        return Usage(wall, usage.ru_utime + usage.ru_stime, int(peak.read_text()) / 1024,
                     self.output.stat().st_size)

    def measure(self, command: Sequence[str], folder: Optional[Path] = None,
                environment: Optional[Dict[str, str]] = None) -> Usage:
        runs: List[Usage] = []
        while len(runs) < self.options.runs and sum(run.wall for run in runs) < PATIENCE:
            runs.append(self.run_once(command, folder, environment))
        return Usage(statistics.median(run.wall for run in runs),
                     statistics.median(run.cpu for run in runs),
                     max(run.mebibytes for run in runs), runs[0].output_bytes)

    def gamec(self, encoding: str, arguments: Sequence[str], is_old: bool = True) -> Usage:
        """With a baseline, and a game that it knows, the two take turns."""
        words = [f"--encoding={encoding}", *arguments, "-o", str(self.output)]
        if self.options.baseline and is_old:
            times = [[self.run_once([str(program), *words], None, None).cpu
                      for program in (self.options.baseline, self.options.gamec)]
                     for _ in range(self.options.runs)]
            theirs, ours = (statistics.median(column) for column in zip(*times))
            self.ratios.append((" ".join([encoding, *(Path(word).name for word in arguments)]),
                                theirs, ours))
        return self.measure([str(self.options.gamec), *words])

    def qsage(self, encoding: str, problem: Path) -> Usage:
        command, environment = prepare_qsage(self.options.qsage, Path(self.options.python),
                                             self.scratch)
        return self.measure(
            [*command, "-e", encoding, "--problem", str(problem),
             "--encoding_out", str(self.output),
             "--intermediate_encoding_out", str(self.scratch / "circuit")],
            self.options.qsage, environment)

    def winning_sets(self, count: int) -> Path:
        """Different sets of five of 400 cells. None holds another, so pruning keeps them all."""
        path = self.scratch / f"sets-{count}.pg"
        if not path.exists():
            generator = random.Random(count)
            cells = [f"c{index}" for index in range(400)]
            sets: Dict[str, None] = {}
            while len(sets) < count:
                sets[" ".join(sorted(generator.sample(cells, 5)))] = None
            times = [f"t{index}" for index in range(1, 12)]
            path.write_text("\n".join(["#times", " ".join(times), "#blackturns",
                                       " ".join(times[::2]), "#positions", " ".join(cells),
                                       "#blackwins", *sets, ""]))
        return path


def library_hex(size: int, depth: int) -> List[str]:
    return ["hex", f"-Dsize={size}", f"--depth={depth}"]


def print_headings(figures: Sequence[str]) -> None:
    print()
    print_row("row", "run", *figures)
    print("|---|---|" + "--:|" * len(figures))


def compare(bench: Bench, rows: Sequence[str]) -> None:
    chosen = [entry for entry in COMPARISONS if f"{entry[0]}-{entry[2]}" in rows]
    if chosen:
        print_headings([*USAGE_HEADINGS, "wall gain", "CPU gain", "memory gain"])
    for encoding, theirs, depth in chosen:
        row = f"{encoding}-{depth}"
        problem = bench.options.corpus / "hex19" / f"hex_19_depth_{depth}_gex.pg"
        peer = bench.qsage(theirs, problem) if bench.options.qsage else None
        if peer:
            print_row(row, "Q-sage", *peer.cells(), "", "", "")
        for name, arguments in [(".pg", [str(problem)]), ("library", library_hex(19, depth))]:
            ours = bench.gamec(encoding, arguments)
            gains = ["", "", ""] if peer is None else [
                f"{peer.wall / ours.wall:.1f}", f"{peer.cpu / ours.cpu:.1f}",
                f"{peer.mebibytes / ours.mebibytes:.1f}"]
            print_row(row, f"gamec, {name}", *ours.cells(), *gains)


def scale(bench: Bench, rows: Sequence[str]) -> None:
    """Growth is that of time or memory over that of the output: at most 1 is no faster."""
    cases: List[Tuple[str, str, List[Tuple[str, List[str]]]]] = []
    for encoding, *boards in BOARDS:
        if (row := f"board-{encoding}") in rows:
            cases.append((row, encoding, [(f"{size}x{size}, depth {depth}",
                                           library_hex(size, depth)) for size, depth in boards]))
    for encoding in SET_ENCODINGS:
        if (row := f"sets-{encoding}") in rows:
            cases.append((row, encoding, [(f"{count:,} sets", [str(bench.winning_sets(count))])
                                          for count in SET_COUNTS]))
    if cases:
        print_headings([*USAGE_HEADINGS, "CPU growth / output's", "memory growth / output's"])
    for row, encoding, inputs in cases:
        small, large = (bench.gamec(encoding, arguments) for _, arguments in inputs)
        growth = large.output_bytes / small.output_bytes
        print_row(row, inputs[0][0], *small.cells(), "", "")
        print_row(row, inputs[1][0], *large.cells(), f"{large.cpu / small.cpu / growth:.2f}",
                  f"{large.mebibytes / small.mebibytes / growth:.2f}")


def elaborate(bench: Bench, rows: Sequence[str]) -> None:
    """`gamec check` builds the game and writes nothing."""
    chosen = [way for way in MILLION_SETS if f"million-{way}" in rows]
    if chosen:
        print_headings(USAGE_HEADINGS[:-1])
    for way in chosen:
        path = bench.scratch / f"{way}.game"
        path.write_text(f"game G {{ positions p for p in 1..183; {STORED * (way == 'stored')}"
                        f"black wins by {MILLION_SETS[way]}; }}")
        command = ["sh", "-c", '"$0" check "$1" > "$2"', str(bench.options.gamec), str(path),
                   str(bench.output)]
        print_row(f"million-{way}", "gamec check", *bench.measure(command).cells()[:-1])


def keep_symbolic(bench: Bench, rows: Sequence[str]) -> None:
    chosen = [name for name in SYMBOLIC if f"symbolic-{name}" in rows]
    if chosen:
        print_headings(USAGE_HEADINGS)
    for name in chosen:
        for encoding in "auto", "LN", "SN":
            usage = bench.gamec(encoding, SYMBOLIC[name], is_old=False)
            print_row(f"symbolic-{name}", encoding, *usage.cells())


def print_ratios(ratios: Sequence[Tuple[str, float, float]]) -> None:
    if not ratios:
        return
    print_headings(["baseline CPU s", "CPU s", "times faster"])
    for name, theirs, ours in ratios:
        print_row("baseline", name, f"{theirs:.3f}", f"{ours:.3f}", f"{theirs / ours:.2f}")
    mean = statistics.geometric_mean(theirs / ours for _, theirs, ours in ratios)
    print_row("baseline", "geometric mean", "", "", f"{mean:.2f}")


def absolute(path: str) -> Path:
    return Path(path).absolute()


def main() -> None:
    compared = [f"{encoding}-{depth}" for encoding, _, depth in COMPARISONS]
    names = [*compared, *(f"board-{board[0]}" for board in BOARDS),
             *(f"sets-{encoding}" for encoding in SET_ENCODINGS),
             *(f"million-{way}" for way in MILLION_SETS),
             *(f"symbolic-{name}" for name in SYMBOLIC)]
    parser = argparse.ArgumentParser(description=__doc__, epilog="rows: " + " ".join(names))
    parser.add_argument("--gamec", type=absolute,
                        default=Path(__file__).resolve().parents[2] / "build/bin/gamec")
    parser.add_argument("--baseline", type=absolute, help="another gamec to compare with")
    parser.add_argument("--qsage", type=absolute,
                        help="a git checkout of Q-sage; without it only gamec runs")
    parser.add_argument("--python", type=absolute, default=sys.executable,
                        help="the python3 that runs Q-sage, with networkx")
    parser.add_argument("--corpus", type=absolute, default=os.environ.get("GAMEC_CORPUS"),
                        help="the folder that holds hex19/ (default: $GAMEC_CORPUS)")
    parser.add_argument("--rows", default="", metavar="REGEX", help="only the rows that match")
    parser.add_argument("--skip", default="^$", metavar="REGEX", help="not the rows that match")
    parser.add_argument("--runs", type=int, default=7, help="of each command (default: 7)")
    options = parser.parse_args()

    try:
        rows = [name for name in names
                if re.search(options.rows, name) and not re.search(options.skip, name)]
    except re.error as error:
        parser.error(f"not a regular expression: {error}")
    if not rows or options.runs < 1:
        parser.error("nothing to run; the rows are " + " ".join(names))
    if options.corpus is None and set(rows) & set(compared):
        parser.error("give the corpus with --corpus or GAMEC_CORPUS")
    if options.qsage and not (options.qsage / "Q-sage.py").exists():
        parser.error(f"there is no Q-sage.py in {options.qsage}")
    if not shutil.which("time"):
        parser.error("GNU time is missing; on Debian or Ubuntu, run `sudo apt install time`")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(options, Path(scratch))
        compare(bench, rows)
        scale(bench, rows)
        elaborate(bench, rows)
        keep_symbolic(bench, rows)
        print_ratios(bench.ratios)


if __name__ == "__main__":
    main()
