#!/usr/bin/env python3
"""Runs clang-tidy on a build's translation units, and compiles each of their files alone.

A unity build hides a missing #include, since an earlier file of the unit may have it."""

import argparse
import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Iterator

ROOT = Path(__file__).resolve().parents[2]
# A file starts from the first of these that it includes anyway, precompiled.
COMMON_HEADERS = [ROOT / "lib" / name for name in [
    "Elaborate/Evaluator.h", "Search/Driver/Engine.h", "Play/Play.h", "Game/Question.h",
    "Support/Sources.h", "Support/LLVM.h"]]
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
    """Clang knows neither GCC's passes nor its precompiled headers."""
    words = shlex.split(command)
    for before, word in zip(words, words[1:]):
        if before == "-isystem" or re.match(r"-(I|D|m|std=|isystem|Wall|Wextra)", word):
            yield word


def units_of(build: Path) -> list[Unit]:
    entries = json.loads((build / "compile_commands.json").read_text())
    return [Unit(Path(entry["file"]), list(portable_flags(entry["command"])))
            for entry in entries if "cmake_pch" not in entry["file"]]


def with_fuzzers_joined(units: list[Unit], scratch: Path) -> list[Unit]:
    """Each is a few lines, and clang-tidy takes ten seconds over the headers of any unit."""
    fuzzers = [unit for unit in units if unit.sources()[0].stem.endswith("Fuzzer")]
    entry = "LLVMFuzzerTestOneInput"
    joined = scratch / "Fuzzers.cpp"
    joined.write_text("".join(
        f'#define {entry} {entry}{source.stem}\n#include "{source}"\n#undef {entry}\n'
        for unit in fuzzers for source in unit.sources()))
    return [unit for unit in units if unit not in fuzzers] + [Unit(joined, fuzzers[0].flags)]


def tidy_commands(units: list[Unit], scratch: Path) -> Iterator[Command]:
    for unit in sorted(with_fuzzers_joined(units, scratch), key=lambda unit: -len(unit.sources())):
        yield ["clang-tidy", "--quiet", f"--config-file={ROOT / '.clang-tidy'}",
               "--header-filter=/(lib|tools|test)/[A-Za-z-]+/", str(unit.file), "--", *unit.flags,
               "-fno-caret-diagnostics"]


@cache
def headers_of(file: Path) -> frozenset[Path]:
    """Our own that it includes, directly or not."""
    found = {folder / name for name in re.findall('#include "(.*)"', file.read_text())
             for folder in [file.parent, ROOT / "lib"] if (folder / name).exists()}
    return frozenset(found).union(*map(headers_of, found))


def precompile(header: Path, unit: Unit, scratch: Path) -> Path:
    wrapper = scratch / header.name
    wrapper.write_text(f'#include "{header}"\n')
    precompiled = wrapper.with_suffix(".pch")
    flags = [flag for flag in unit.flags if not flag.startswith("-D")]
    subprocess.run(["clang++", "-w", "-x", "c++-header", "-fpch-instantiate-templates", *flags,
                    wrapper, "-o", precompiled], check=True)
    return precompiled


def files_alone(unit: Unit, build: Path) -> Iterator[Path]:
    """Its sources, and each header near them that no source of that name includes first."""
    sources = [source for source in unit.sources() if build not in source.parents]
    yield from sources
    folders = {source.parent for source in sources}
    above = {parent for folder in folders for parent in folder.parents
             if ROOT / "lib" in parent.parents}
    for folder in folders | above:
        for header in sorted([*folder.glob("*.h"), *folder.glob("*/*.h")]):
            source = header.with_suffix(".cpp")
            first = re.search('#include "(.*)"', source.read_text()) if source.exists() else None
            if not first or Path(first[1]).name != header.name:
                yield header


def include_commands(units: list[Unit], build: Path, scratch: Path) -> Iterator[Command]:
    precompiled = {header: precompile(header, units[0], scratch) for header in COMMON_HEADERS}
    unit_of = {file: unit for unit in units for file in files_alone(unit, build)}
    for file, unit in unit_of.items():
        reuse = [word for header, path in precompiled.items() if header in headers_of(file)
                 for word in ["-include-pch", str(path)]]
        # Compiled as a header, a file does not instantiate the templates that it calls.
        yield ["clang++", "-w", "-x", "c++-header", *reuse[:2], *unit.flags, str(file),
               "-o", os.devnull]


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
            commands += tidy_commands(units, Path(scratch))
        if options.only != "tidy":
            commands += include_commands(units, options.build, Path(scratch))
        sys.exit(0 if all(list(pool.map(passes, commands))) else 1)


if __name__ == "__main__":
    main()
