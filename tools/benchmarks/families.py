#!/usr/bin/env python3
"""Generates four families from a seed, and compares -O2 on them with another gamec's.

The same command resumes. Records go by the digest of each gamec, so after a new build only that
build's jobs run again."""

import argparse
import csv
import hashlib
import json
import shutil
import subprocess
import sys
from collections import Counter
from itertools import cycle, islice
from pathlib import Path

from timing import BUILT_GAMEC, print_header, print_row

# Each family's games, with their shares of its pairs.
FAMILIES = {
    "hex": {"hex -Dsize=5 --opening=4..6 --depths=11..15": 1,
            "hex -Dsize=6 --opening=6..14 --depths=11..15": 5,
            "hex -Dsize=7 --opening=8..18 --depths=11..15": 4},
    "harary": {"harary -Dshape=pento_n -Dsize=5 --opening=4..10 --depths=11": 1,
               "harary -Dshape=pento_l -Dsize=6 --opening=8..14 --depths=11": 1,
               "harary -Dshape=pento_y -Dsize=6 --opening=8..14 --depths=11": 1,
               "harary -Dshape=skinny -Dsize=7 --opening=8..14 --depths=9..11": 1},
    "mnk": {"mnk -Dm=5 -Dn=4 -Dk=4 --opening=4..6 --depths=11..13": 2,
            "mnk -Dm=5 -Dn=5 -Dk=4 --opening=4..10 --depths=9..11": 2,
            "mnk -Dm=6 -Dn=6 -Dk=4 --opening=6..12 --depths=9": 1},
    "y": {"y -Dsize=6 --opening=4 --depths=11..13": 2,
          "y -Dsize=7 --opening=6..8 --depths=11": 1,
          "y -Dsize=7 --opening=8..12 --depths=13": 1},
}

Row = dict[str, str]


def bench(options: argparse.Namespace, *arguments: str) -> str:
    command = [str(options.gamec.resolve().with_name("gamec-bench")), *arguments]
    process = subprocess.run(command, stdout=subprocess.PIPE, text=True, check=False)
    if process.returncode != 0:
        sys.exit(f"{process.stdout}failed: {' '.join(command)}")
    return process.stdout


def generate(family: str, options: argparse.Namespace) -> list[Path]:
    """As .pg files, which every release reads. What the passes decide stays, to be counted."""
    turns = [game for game, share in FAMILIES[family].items() for _ in range(share)]
    counts = Counter(islice(cycle(turns), options.pairs))
    parts = []
    for index, (game, count) in enumerate(counts.items()):
        arguments = [*game.split(), f"--seed={options.seed}", f"--count={count}"]
        name = hashlib.sha256(" ".join(arguments).encode()).hexdigest()[:6]
        part = options.output / family / f"part{index + 1}-{name}"
        if not (part / "suite.json").exists():
            # So that a part which falls short is never taken for a whole one.
            draft = part.with_suffix(".draft")
            shutil.rmtree(draft, ignore_errors=True)
            tries = bench(options, "generate", *arguments, "--keep-decided", "--format=pg",
                          f"--tries={1000 * count}", f"--jobs={options.jobs}", "-o", str(draft))
            print(f"{game}: {tries}", end="", file=sys.stderr)
            draft.rename(part)
        parts.append(part)
    return parts


def write_suite(folder: Path, parts: list[Path], options: argparse.Namespace) -> None:
    configurations = []
    for tools in options.solvers.split(","):
        preprocessor, _, solver = tools.rpartition("+")
        configurations.append({"levels": 2, "preprocessors": preprocessor or "none",
                               "solvers": solver})
    instances = [{"files": [f"{part.name}/*-{verdict}.pg" for part in parts], "expect": verdict}
                 for verdict in ("win", "nowin")]
    suite = {"format": 1, "instances": instances, "configurations": configurations,
             "time_limit": options.time_limit, "cpu_clock": True}
    (folder / "suite.json").write_text(json.dumps(suite, indent=2) + "\n", encoding="utf-8")


def name_of(role: str, program: Path) -> str:
    return f"{role}-{hashlib.sha256(program.read_bytes()).hexdigest()[:8]}"


def measure(folder: Path, options: argparse.Namespace) -> list[list[object]]:
    """Returns the rows of the table."""
    old, new = name_of("baseline", options.baseline), name_of("today", options.gamec)
    campaign = str(folder / "campaign")
    bench(options, "run", str(folder / "suite.json"), "-o", campaign, f"--jobs={options.jobs}",
          f"--gamec={old}={options.baseline}", f"--gamec={new}={options.gamec}",
          f"--filter= ({old}|{new}): ", "--retry")

    def report(*arguments: str) -> list[Row]:
        text = bench(options, "report", campaign, "--format=csv", *arguments)
        return list(csv.DictReader(text.splitlines()))

    jobs = report("--view=jobs")

    def count(configuration: str, verdict: str, column: str, *values: str) -> int:
        return sum(job["configuration"] == configuration and verdict in ("all", job["expected"])
                   and job[column] in values for job in jobs)

    rows: list[list[object]] = []
    for candidate in dict.fromkeys(job["configuration"] for job in jobs):
        if not candidate.startswith(new):
            continue
        baseline = candidate.replace(new, old)
        for gain in report("--view=gain", "--detailed", f"--threshold={options.threshold}",
                           f"--baseline={baseline}", f"--candidate={candidate}"):
            verdict = gain["verdict"]
            counts = [" → ".join(str(count(side, verdict, *test)) for side in (baseline, candidate))
                      for test in (("status", "solved"), ("decided by compiler", "yes"),
                                   ("status", "refused", "failed"))]
            rows.append([folder.name, candidate.split()[-1], verdict,
                         count(candidate, verdict, "expected", "win", "nowin"), *counts,
                         f"{gain['gain'] or '-'} ({gain['instances']})",
                         f"{gain['gain there'] or '-'} ({gain['left to the solver']})"])
    return rows


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("-o", dest="output", type=Path, required=True,
                        help="the folder for the families and their records")
    parser.add_argument("--seed", type=int, required=True)
    parser.add_argument("--baseline", type=Path, metavar="GAMEC",
                        help="without it, the families are only generated")
    parser.add_argument("--gamec", type=Path, default=Path(BUILT_GAMEC),
                        help="with gamec-bench beside it")
    parser.add_argument("--families", nargs="+", choices=FAMILIES, default=list(FAMILIES))
    parser.add_argument("--pairs", type=int, default=40, help="of each family (default: 40)")
    parser.add_argument("--solvers", default="depqbf", help="such as depqbf,bloqqer+caqe,quabs")
    parser.add_argument("--time-limit", type=float, default=10, help="CPU seconds (default: 10)")
    parser.add_argument("--threshold", type=float, default=0,
                        help="gains skip what the baseline does in these seconds (default: 0)")
    parser.add_argument("--jobs", type=int, default=1)
    options = parser.parse_args()
    for program in (options.gamec, options.baseline):
        if program and not program.is_file():
            parser.error(f"there is no program {program}")
    if options.pairs < 1:
        parser.error("--pairs takes a positive number")

    rows = []
    for family in options.families:
        write_suite(options.output / family, generate(family, options), options)
        if options.baseline:
            rows += measure(options.output / family, options)
    if rows:
        print_header("family", "solver", "verdict", "instances", "solved", "decided by the passes",
                     "failed", "gain (instances)", "gain where left to the solver (instances)")
    for row in rows:
        print_row(*row)


if __name__ == "__main__":
    main()
