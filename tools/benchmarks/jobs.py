#!/usr/bin/env python3
"""Compares the wall time of `gamec solve` with one job and with more."""

import argparse
import json
import shlex
import sys

from classics import CLASSICS
from timing import BUILT_GAMEC, observe, print_header, print_row


def solve(case: str, jobs: int, options: argparse.Namespace) -> tuple[str, float]:
    arguments = shlex.split(CLASSICS[case].arguments if case in CLASSICS else case)
    usage = observe([options.gamec, "solve", *arguments, "--json", f"--jobs={jobs}",
                     f"--timeout={options.timeout}"])
    if usage.status not in (0, 2):
        sys.exit(usage.errors)
    return json.loads(usage.output)["verdict"], usage.wall_seconds


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("cases", nargs="*", default=list(CLASSICS),
                        help="each a row of classics.py, or arguments of `gamec solve` in quotes")
    parser.add_argument("--gamec", default=BUILT_GAMEC)
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--timeout", type=float, default=600, help="seconds for each run")
    parser.add_argument("--over", type=float, default=10, metavar="SECONDS",
                        help="compare only the cases that take one job longer")
    options = parser.parse_args()

    print_header("case", "answer", "1 job (s)", f"{options.jobs} jobs (s)", "times faster")
    for case in options.cases:
        verdict, alone = solve(case, 1, options)
        if alone <= options.over:
            print_row(f"`{case}`", verdict, f"{alone:.1f}", "", "")
            continue
        other, together = solve(case, options.jobs, options)
        if {verdict, other} == {"win", "nowin"}:
            sys.exit(f"{case}: the verdicts differ")
        print_row(f"`{case}`", verdict if verdict == other else f"{verdict}, {other}",
                  f"{alone:.1f}", f"{together:.1f}",
                  "" if "unknown" in (verdict, other) else f"{alone / together:.2f}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
