#!/usr/bin/env python3
"""The corpus's BDDL instances: gamec's search, and its formulas beside those of Q-sage's bwnib.

Times are CPU seconds of whole processes. Bloqqer and DepQBF share the time limit. gamec's compile
time counts towards it, and Q-sage's does not. Any verdict that differs from the corpus's is a
failure. With --results, a run goes on where it stopped, and repeats only what another time limit
or another gamec outdates.
"""

import argparse
import csv
import hashlib
import json
import math
import os
import re
import resource
import shutil
import statistics
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor, as_completed
from contextlib import suppress
from dataclasses import asdict
from pathlib import Path
from typing import Optional, Sequence

from bddl_report import BEST, LIFTED, PEER, SEARCH, Record, Results, failures, print_report
from qsage import prepare_qsage
from timing import BUILT_GAMEC

VERDICTS = {10: "win", 20: "nowin"}


def run_limited(command: Sequence[object], output: Path, seconds: float,
                environment: Optional[dict[str, str]] = None) -> tuple[int, float]:
    """Runs in the folder of `output`. Returns the exit status and the CPU time."""
    with output.open("w") as sink, (output.parent / "errors").open("w") as errors:
        child = subprocess.Popen(list(map(str, command)), cwd=output.parent, env=environment,
                                 stdin=subprocess.DEVNULL, stdout=sink, stderr=errors)
    with suppress(ProcessLookupError):
        resource.prlimit(child.pid, resource.RLIMIT_CPU, (math.ceil(seconds) + 1,) * 2)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    return child.returncode, usage.ru_utime + usage.ru_stime


def complaint(program: str, status: int, folder: Path) -> str:
    last_lines = (folder / "errors").read_text(errors="replace").strip().splitlines()[-2:]
    return " ".join([f"{program} ended with {status}:", *last_lines])


def describe_formula(formula: Path, record: Record) -> None:
    with formula.open() as lines:
        for line in lines:
            if line.startswith("c decided while compiling"):
                record.is_decided = True
            elif line.startswith("p cnf"):
                record.variables, record.clauses = map(int, line.split()[2:])
            elif line.strip() and line[0] not in "cea":
                record.literals += len(line.split()) - 1


class Bench:
    def __init__(self, options: argparse.Namespace, scratch: Path) -> None:
        self.options, self.scratch = options, scratch
        self.digest = hashlib.sha256(options.gamec.read_bytes()).hexdigest()[:12]
        self.qsage, self.environment = prepare_qsage(options.qsage, options.python, scratch)

    def is_solved(self, name: str) -> bool:
        return name != LIFTED or LIFTED in self.options.also

    def setting(self, name: str) -> str:
        """What a record depends on."""
        return " ".join(["Q-sage" if name == PEER else self.digest,
                         f"{self.options.timeout} s" if self.is_solved(name) else "unsolved"])

    def measure(self, instance: str, name: str) -> Record:
        record = Record(self.setting(name), self.options.timeout)
        problem = self.options.corpus / "bddl" / instance
        with tempfile.TemporaryDirectory(dir=self.scratch) as folder:
            formula = Path(folder) / "formula.qdimacs"
            if name == SEARCH:
                self.search(problem, Path(folder), record)
            elif self.compile(problem, name, formula, record) and self.is_solved(name):
                self.solve(formula, 0 if name == PEER else record.compile_seconds, record)
        return record

    def search(self, problem: Path, folder: Path, record: Record) -> None:
        status, record.seconds = run_limited(
            [self.options.gamec, "solve", "--json", "--engine=search", "--jobs=1", problem],
            folder / "answer", record.limit)
        if record.seconds > record.limit:
            record.verdict = "unknown"
        elif status == 0:
            record.verdict = json.loads((folder / "answer").read_text())["verdict"]
        else:
            record.error = complaint("gamec", status, folder)

    def compile(self, problem: Path, name: str, formula: Path, record: Record) -> bool:
        log = formula.with_name("log")
        if name == PEER:
            formula.with_name("intermediate_files").mkdir()
            command = [*self.qsage, "--game_type", "general", "-e", "bwnib",
                       "--ib_problem", problem, "--ib_domain", problem.with_name("domain.ig"),
                       "--encoding_out", formula]
        else:
            words = (name if name.startswith("-") else f"--encoding={name}").split()
            command = [self.options.gamec, *words, problem, "-o", formula]
        times: list[float] = []
        while len(times) < self.options.runs and sum(times) < 5:
            formula.unlink(missing_ok=True)
            status, seconds = run_limited(command, log, max(record.limit, 60),
                                          self.environment if name == PEER else None)
            if status != 0 or not formula.exists() or formula.stat().st_size == 0:
                record.error = complaint("the compiler", status, formula.parent)
                return False
            times.append(seconds)
        record.compile_seconds = statistics.median(times)
        describe_formula(formula, record)
        return True

    def solve(self, formula: Path, spent: float, record: Record) -> None:
        """Bloqqer may find the answer itself."""
        record.seconds, record.verdict = spent, "unknown"
        for program in self.options.bloqqer, self.options.depqbf:
            output = formula.with_name(f"{formula.name}.out")
            status, seconds = run_limited([program, formula], output, record.limit - record.seconds)
            record.seconds += seconds
            if program == self.options.bloqqer:
                record.bloqqer_seconds = seconds
            if record.seconds > record.limit:
                return
            if status in VERDICTS:
                record.verdict = VERDICTS[status]
                return
            if status != 0:
                record.error = complaint(program.name, status, formula.parent)
                return
            formula = output


def load_results(path: Optional[Path]) -> Results:
    saved = json.loads(path.read_text()) if path and path.exists() else {}
    return {instance: {name: Record(**fields) for name, fields in records.items()}
            for instance, records in saved.items()}


def save_results(results: Results, path: Path) -> None:
    draft = path.with_name(f"{path.name}.new")
    draft.write_text(json.dumps(results, default=asdict, indent=1, sort_keys=True))
    draft.replace(path)


def run_missing(bench: Bench, instances: Sequence[str], results: Results) -> None:
    def is_current(record: Optional[Record], name: str) -> bool:
        return record is not None and record.setting == bench.setting(name) and not record.error

    names = dict.fromkeys([SEARCH, BEST, LIFTED, *bench.options.also, PEER])
    pool = ThreadPoolExecutor(bench.options.jobs)
    jobs = {pool.submit(bench.measure, instance, name): (instance, name)
            for name in names for instance in instances
            if not is_current(results.get(instance, {}).get(name), name)}
    try:
        for count, job in enumerate(as_completed(jobs), 1):
            instance, name = jobs[job]
            record = results.setdefault(instance, {})[name] = job.result()
            print(f"[{count}/{len(jobs)}] {instance}, {name}:", record.error or record.summary(),
                  file=sys.stderr, flush=True)
            if bench.options.results:
                save_results(results, bench.options.results)
    finally:
        pool.shutdown(cancel_futures=True)


def program_path(name: str) -> Path:
    return Path(shutil.which(name) or name).absolute()


def parse_options() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gamec", type=program_path, default=BUILT_GAMEC)
    parser.add_argument("--qsage", type=Path, help="a git checkout of Q-sage")
    parser.add_argument("--python", type=program_path, default=sys.executable,
                        help="the python3 that runs Q-sage, with networkx")
    parser.add_argument("--bloqqer", type=program_path, help="default: Q-sage's")
    parser.add_argument("--depqbf", type=program_path, default="depqbf")
    parser.add_argument("--corpus", type=Path, default=os.environ.get("GAMEC_CORPUS"),
                        help="the folder that holds bddl/ (default: $GAMEC_CORPUS)")
    parser.add_argument("--filter", default="", metavar="REGEX",
                        help="only the instances that match, as in domineering/4x")
    parser.add_argument("--also", action="append", default=[], metavar="CONFIGURATION",
                        help="solve these formulas too, as in LN or 'EA -O2'; may be repeated")
    parser.add_argument("--timeout", type=float, default=60, help="CPU seconds (default: 60)")
    parser.add_argument("--runs", type=int, default=5, help="of each compiler (default: 5)")
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--results", type=Path, metavar="FILE", help="keeps the results, as JSON")
    parser.add_argument("--report", action="store_true", help="only print the tables of --results")
    options = parser.parse_args()

    if options.corpus is None or not (options.corpus / "bddl/verdicts.tsv").exists():
        parser.error("give the corpus with --corpus or GAMEC_CORPUS")
    options.corpus = options.corpus.absolute()
    if min(options.runs, options.jobs, options.timeout) <= 0:
        parser.error("--runs, --jobs and --timeout are positive")
    if options.report:
        if not options.results or not options.results.exists():
            parser.error("--report needs the --results of a run")
        return options
    if not options.qsage or not (options.qsage / "Q-sage.py").exists():
        parser.error("give the folder of Q-sage.py with --qsage")
    options.qsage = options.qsage.absolute()
    options.bloqqer = options.bloqqer or options.qsage / "tools/Bloqqer/bloqqer"
    for program in options.gamec, options.python, options.bloqqer, options.depqbf:
        if not os.access(program, os.X_OK):
            parser.error(f"cannot run {program}")
    return options


def main() -> int:
    options = parse_options()
    with (options.corpus / "bddl/verdicts.tsv").open() as table:
        expected = {instance: row["verdict"] for row in csv.DictReader(table, delimiter="\t")
                    if re.search(options.filter, instance := row["file"].removeprefix("bddl/"))}
    if not expected:
        sys.exit("error: no instance matches --filter")
    results = load_results(options.results)
    if not options.report:
        with tempfile.TemporaryDirectory() as scratch:
            run_missing(Bench(options, Path(scratch)), list(expected), results)
    chosen = {instance: results.get(instance, {}) for instance in expected}
    print_report(chosen)
    problems = failures(chosen, expected)
    print(f"\n{len(problems)} failures", *problems, sep="\n")
    return int(bool(problems))


if __name__ == "__main__":
    sys.exit(main())
