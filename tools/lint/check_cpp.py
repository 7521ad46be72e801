#!/usr/bin/env python3
"""Runs clang-tidy on a build's translation units, and compiles each of their files alone.

A unity build hides a missing #include, since an earlier file of the unit may have it."""

import argparse
import json
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parents[2]
Command = list[str]


@dataclass
class Unit:
    file: Path
    flags: list[str]

    def sources(self) -> list[Path]:
        if self.file.parent.name != "Unity":
            return [self.file]
        return [Path(name) for name in re.findall(r'#include "(.*)"', self.file.read_text())]


def portable_flags(command: str) -> Iterator[str]:
    """Those that say what the code means. Clang knows neither GCC's passes nor its precompiled headers."""
    words = shlex.split(command)
    for before, word in zip(words, words[1:]):
        if before == "-isystem" or re.match(r"-(I|D|m|std=|isystem|Wall|Wextra)", word):
            yield word


def units_of(build: Path) -> list[Unit]:
    entries = json.loads((build / "compile_commands.json").read_text())
    return [Unit(Path(entry["file"]), list(portable_flags(entry["command"])))
            for entry in entries if "cmake_pch" not in entry["file"]]


def tidy_commands(units: list[Unit]) -> Iterator[Command]:
    for unit in sorted(units, key=lambda unit: -len(unit.sources())):
        yield ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}",
               "--header-filter=/(lib|tools|test)/[A-Za-z-]+/", str(unit.file), "--", *unit.flags,
               "-fno-caret-diagnostics"]


def precompile_llvm(unit: Unit, scratch: Path) -> Path:
    """The LLVM headers that nearly every file includes, and that take most of its time."""
    header = scratch / "llvm.h"
    header.write_text("\n".join(re.findall("#include .*", (ROOT / "lib/Support/LLVM.h").read_text())))
    precompiled = header.with_suffix(".pch")
    flags = [flag for flag in unit.flags if not flag.startswith("-D")]
    subprocess.run(["clang++", "-x", "c++-header", "-fpch-instantiate-templates", *flags, header,
                    "-o", precompiled], check=True)
    return precompiled


def files_alone(unit: Unit, build: Path) -> Iterator[Path]:
    """Its sources, and each header beside them that no source of that name includes first."""
    sources = [source for source in unit.sources() if build not in source.parents]
    yield from sources
    for folder in {source.parent for source in sources}:
        for header in sorted([*folder.glob("*.h"), *folder.glob("*/*.h")]):
            source = header.with_suffix(".cpp")
            first = re.search('#include "(.*)"', source.read_text()) if source.exists() else None
            if not first or Path(first[1]).name != header.name:
                yield header


def include_commands(units: list[Unit], build: Path, scratch: Path) -> Iterator[Command]:
    precompiled = precompile_llvm(units[0], scratch)
    unit_of = {file: unit for unit in units for file in files_alone(unit, build)}
    for file, unit in unit_of.items():
        reuse = ["-include-pch", str(precompiled)] if str(ROOT / "lib") in " ".join(unit.flags) else []
        yield ["clang++", "-fsyntax-only", "-w", "-x", "c++", *reuse, *unit.flags, str(file)]


def passes(command: Command) -> bool:
    run = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if run.returncode != 0:
        print(run.stdout, end="", flush=True)
    return run.returncode == 0


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=lambda name: Path(name).resolve())
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--only", choices=["tidy", "includes"])
    options = parser.parse_args()
    units = units_of(options.build)
    with tempfile.TemporaryDirectory() as scratch, ThreadPoolExecutor(options.jobs) as pool:
        commands: list[Command] = []
        if options.only != "includes":
            commands += tidy_commands(units)
        if options.only != "tidy":
            commands += include_commands(units, options.build, Path(scratch))
        sys.exit(0 if all(list(pool.map(passes, commands))) else 1)


if __name__ == "__main__":
    main()
