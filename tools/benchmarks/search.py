#!/usr/bin/env python3
"""Checks the built-in search against known answers, and prints its CPU times."""

import argparse
import csv
import json
import statistics
import sys
import tempfile
from dataclasses import dataclass, field
from pathlib import Path
from typing import Iterator, Optional

from timing import BUILT_GAMEC, run

# Harary's table for maker-maker play: shape, board side, Black's moves.
HARARY = [("domino", 2, 2), ("tic", 4, 3), ("el", 3, 3), ("elly", 4, 4), ("knobby", 5, 4),
          ("tippy", 3, 5), ("pento_n", 6, 6)]
# The winning first moves of 5x5 Hex.
HEX_OPENINGS = "e1 b2 c2 d2 e2 b3 c3 d3 a4 b4 c4 d4 a5".split()
PAPER_FOLDERS = ("hein/board/", "championship/board/", "harary-5x5/")


@dataclass
class Case:
    groups: list[str]
    arguments: list[str]
    verdict: str = "win"
    depth: Optional[int] = None
    moves: list[str] = field(default_factory=list)
    lists_every_move: bool = True


def rows_of(path: Path) -> list[list[str]]:
    with path.open(encoding="utf-8") as file:
        return [["" if word == "-" else word for word in row]
                for row in csv.reader(file, delimiter="\t")][1:]


def cases_of(corpus: Path) -> Iterator[Case]:
    for name, options, verdict, moves in rows_of(corpus / "verdicts.tsv"):
        groups = ["corpus"] + (["paper"] if name.startswith(PAPER_FOLDERS) else [])
        yield Case(groups, [str(corpus / name), *options.split()], verdict, moves=moves.split())
    for shape, side, count in HARARY:
        yield Case(["harary"], ["harary", f"-Dshape={shape}", f"-Dsize={side}",
                                "-Dmaker_maker=true", "--shortest"], depth=2 * count - 1)
    yield Case(["hex5"], ["hex", "-Dsize=5"], moves=HEX_OPENINGS)
    for name, options, verdict, moves in rows_of(corpus / "sgf/verdicts.tsv"):
        group = "hex7" if "/7x7" in name else "hex6"
        yield Case([group], [str(corpus / name), *options.split()], verdict,
                   moves=moves.split() if group == "hex6" else [], lists_every_move=False)


def measure(case: Case, options: argparse.Namespace, scratch: Path) -> tuple[str, float]:
    """Returns "right", "unknown" or what is wrong, and the time of the solving process."""
    certificate = str(scratch / "certificate")
    command = [options.gamec, "solve", "--json", f"--timeout={options.timeout}", *case.arguments]
    command += ["--all-moves"] if case.moves else []
    command += [f"--certificate={certificate}"] if options.certify else []
    process, seconds = run(command)
    if process.returncode == 2:
        return "unknown", seconds
    if process.returncode != 0:
        return process.stderr.strip(), seconds
    answer = json.loads(process.stdout)
    found, known = set(answer.get("moves", [])), set(case.moves)
    if (answer["verdict"] != case.verdict or case.depth not in (None, answer["depth"])
            or not (found == known if case.lists_every_move else found >= known)):
        return f"wrong: {answer}", seconds
    if options.certify:
        question = [word for word in case.arguments if word != "--shortest"]
        process, _ = run([options.gamec, "verify", *question, certificate])
        if process.returncode != 0:
            return process.stderr.strip(), seconds
    return "right", seconds


def compare(cases: list[Case], options: argparse.Namespace) -> bool:
    """Takes the least of some runs of each program, and names the cases that have become slower.

    Returns whether every verdict of both is the known one, or unknown."""
    baseline = argparse.Namespace(**{**vars(options), "gamec": options.baseline})
    ratios = []
    is_sound = True
    with tempfile.TemporaryDirectory() as scratch:
        for case in cases:
            runs = [[measure(case, one, Path(scratch)) for one in (baseline, options)]
                    for _ in range(options.runs)]
            for outcomes in sorted({(old[0], new[0]) for old, new in runs} - {("right", "right")}):
                print(f"{outcomes[0]}, now {outcomes[1]}:", *case.arguments)
                is_sound &= set(outcomes) <= {"right", "unknown"}
            before, now = (min(seconds for _, seconds in rows) for rows in zip(*runs))
            ratios.append(now / before)
            if now > 1.1 * before + 0.001:
                print(f"{1000 * before:.1f} ms, now {1000 * now:.1f} ms:", *case.arguments)
    print(f"{len(ratios)} cases take {statistics.geometric_mean(ratios):.2f} times the baseline's "
          f"time, from {min(ratios):.2f} to {max(ratios):.2f}")
    return is_sound


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("corpus", type=Path)
    parser.add_argument("--groups", default="corpus,paper,harary,hex5,hex6",
                        help="any of the default ones, and hex7 (default: %(default)s)")
    parser.add_argument("--gamec", default=BUILT_GAMEC)
    parser.add_argument("--timeout", type=float, default=60, help="seconds for each case")
    parser.add_argument("--certify", action="store_true", help="write and verify certificates")
    parser.add_argument("--list-over", type=float, default=1, metavar="SECONDS",
                        help="name each case that takes longer")
    parser.add_argument("--baseline", metavar="GAMEC",
                        help="compare verdicts and times with this build")
    parser.add_argument("--runs", type=int, default=3, help="of each case, with --baseline")
    options = parser.parse_args()

    if options.baseline:
        chosen = set(options.groups.split(","))
        cases = [case for case in cases_of(options.corpus) if chosen & set(case.groups)]
        return int(not compare(cases, options))
    results: dict[str, list[tuple[str, float]]] = {name: [] for name in options.groups.split(",")}
    with tempfile.TemporaryDirectory() as scratch:
        for case in cases_of(options.corpus):
            if groups := [name for name in case.groups if name in results]:
                outcome, seconds = measure(case, options, Path(scratch))
                for name in groups:
                    results[name].append((outcome, seconds))
                if outcome != "right" or seconds > options.list_over:
                    print(f"{seconds:.2f} s, {outcome}:", *case.arguments, flush=True)

    print("| group | cases | right | unknown | slowest (s) | together (s) |")
    print("|---|---|---|---|---|---|")
    for name, rows in results.items():
        outcomes, times = [row[0] for row in rows], [row[1] for row in rows]
        print(f"| {name} | {len(rows)} | {outcomes.count('right')} | {outcomes.count('unknown')} "
              f"| {max(times, default=0):.2f} | {sum(times):.2f} |")
    return int(any(row[0] not in ("right", "unknown") for rows in results.values() for row in rows))


if __name__ == "__main__":
    sys.exit(main())
