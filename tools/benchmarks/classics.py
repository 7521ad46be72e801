#!/usr/bin/env python3
"""Solves the classic games with certificates, verifies those, and prints wall times and sizes.

Each game comes twice: from the library, and as Game IR with its cells renamed and shuffled and with
no name, layout or dual.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import NamedTuple

from disguise import disguise
from timing import BUILT_GAMEC, observe, print_header, print_row

MEGABYTE = 10**6
MOST_MEMORY = 8 * 10**9


class Classic(NamedTuple):
    arguments: str
    verdict: str
    seconds: int
    megabytes: int


CLASSICS = {
    "bridgit": Classic("bridgit -Dsize=7", "win", 10, 1),
    "hex": Classic("hex -Dsize=7", "win", 30, 5),
    "y": Classic("y -Dsize=7", "win", 30, 5),
    "pento_l": Classic("harary -Dsize=7 -Dshape=pento_l -Dmaker_maker=true --depth=16", "nowin",
                       60, 20),
    "775": Classic("mnk -Dm=7 -Dn=7 -Dk=5", "nowin", 120, 50),
    "qubic": Classic("qubic", "win", 600, 50),
    "hex8": Classic("hex -Dsize=8", "win", 600, 50),
}


def input_of(classic: Classic, copy: str, options: argparse.Namespace, scratch: Path) -> list[str]:
    if copy == "library":
        return classic.arguments.split()
    text = subprocess.check_output(
        [options.gamec, *classic.arguments.split(), "-O0", "--emit=game-ir"], text=True)
    path = scratch / "game.ir"
    path.write_text(disguise(text, options.seed))
    return [str(path)]


def check(name: str, copy: str, options: argparse.Namespace, scratch: Path) -> bool:
    """Prints a row, and returns whether it meets its limits."""
    classic, certificate = CLASSICS[name], scratch / f"{name}-{copy}.cert"
    question = [*input_of(classic, copy, options, scratch), "--json"]
    solved = observe([options.gamec, "solve", *question, f"--jobs={options.jobs}",
                      f"--timeout={options.timeout or classic.seconds}",
                      f"--certificate={certificate}", *options.option])
    runs = [solved]
    if solved.status == 0:
        runs.append(observe([options.gamec, "verify", *question, str(certificate)]))
    if runs[-1].status not in (0, 2):
        sys.stderr.write(runs[-1].errors)
    verdicts = {json.loads(run.output)["verdict"] if run.status in (0, 2) else "error"
                for run in runs}
    size = certificate.stat().st_size if solved.status == 0 else 0
    peak = max(run.peak_bytes for run in runs)
    missed = [limit for limit, is_met in [
        ("answer", verdicts == {classic.verdict}),
        ("time", sum(run.wall_seconds for run in runs) <= classic.seconds),
        ("size", size <= classic.megabytes * MEGABYTE),
        ("memory", peak < MOST_MEMORY)] if not is_met]
    print_row(name, copy, ", ".join(sorted(verdicts)), f"{solved.wall_seconds:.2f}",
              f"{runs[1].wall_seconds:.2f}" if len(runs) > 1 else "",
              f"{size / MEGABYTE:.3f}" if size else "", peak // MEGABYTE,
              f"{classic.seconds} s, {classic.megabytes} MB",
              "no: " + ", ".join(missed) if missed else "yes")
    return not missed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", nargs="+", choices=CLASSICS, default=list(CLASSICS))
    parser.add_argument("--copies", nargs="+", choices=["library", "shuffled"],
                        default=["library", "shuffled"])
    parser.add_argument("--gamec", default=BUILT_GAMEC)
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--seed", type=int, default=1, help="for the shuffle")
    parser.add_argument("--timeout", type=float, help="seconds for each (default: the row's limit)")
    parser.add_argument("--option", action="append", default=[], help="for `gamec solve`")
    options = parser.parse_args()

    print_header("game", "copy", "answer", "solve and certify (s)", "verify (s)",
                 "certificate (MB)", "memory (MB)", "limits", "met")
    with tempfile.TemporaryDirectory() as scratch:
        met = [check(name, copy, options, Path(scratch))
               for name in options.rows for copy in options.copies]
    return int(not all(met))


if __name__ == "__main__":
    sys.exit(main())
