#!/usr/bin/env python3
"""Times `tools/dev run` in fresh clones of two commits, and again after an edit to each engine.

The packages must be installed already, and no compiler cache be in use."""

import argparse
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Iterator

from timing import Usage, observe, print_header, print_row

ROOT = Path(__file__).resolve().parents[2]


def build(clone: Path) -> Usage:
    usage = observe([str(clone / "tools/dev"), "run", "--version"])
    if usage.status != 0:
        sys.exit(usage.errors)
    return usage


def builds_of(commit: str, clone: Path, edited: str) -> Iterator[tuple[str, Usage]]:
    subprocess.run(["git", "clone", "--quiet", "--no-checkout", ROOT, clone], check=True)
    subprocess.run(["git", "-C", clone, "checkout", "--quiet", "--detach", commit], check=True)
    yield "from nothing", build(clone)
    for source in sorted(clone.glob(edited)):
        source.touch()
        yield source.stem, build(clone)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("baseline", help="a commit, whose engines all take the same to rebuild")
    parser.add_argument("--commit", default="HEAD")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        first, again = (usage for _, usage in builds_of(
            options.baseline, Path(scratch, "baseline"), "lib/Search/**/SetSearch.cpp"))
        print_header("build", "CPU seconds", "the baseline's", "share", "MB", "the baseline's")
        builds = builds_of(options.commit, Path(scratch, "today"), "lib/Search/**/*Search.cpp")
        for index, (name, usage) in enumerate(builds):
            old = again if index else first
            print_row(name, f"{usage.cpu_seconds:.1f}", f"{old.cpu_seconds:.1f}",
                      f"{usage.cpu_seconds / old.cpu_seconds:.0%}",
                      usage.peak_bytes >> 20, old.peak_bytes >> 20)


if __name__ == "__main__":
    main()
