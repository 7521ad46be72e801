"""The results of bddl.py, and their tables."""

import statistics
from dataclasses import dataclass
from typing import Optional, Sequence

from timing import print_row

SEARCH, PEER, BEST, LIFTED = "search", "Q-sage", "-O2", "LN"
SIZES = ["variables", "clauses", "literals"]
# Solving times are compared where Q-sage's formula takes this many seconds or more.
HARD = 1


@dataclass
class Record:
    """Of the search, or of one formula, on one instance."""
    setting: str
    limit: float
    # None if nobody was asked.
    verdict: Optional[str] = None
    seconds: float = 0
    compile_seconds: float = 0
    bloqqer_seconds: float = 0
    variables: int = 0
    clauses: int = 0
    literals: int = 0
    is_decided: bool = False
    error: str = ""

    @property
    def is_solved(self) -> bool:
        return self.verdict in ("win", "nowin")

    @property
    def charged(self) -> float:
        return self.seconds if self.is_solved else self.limit

    def summary(self) -> str:
        if self.error or not self.is_solved:
            return "error" if self.error else "time-out" if self.verdict else "compiled"
        return f"{self.verdict} {self.seconds:.3f}" + "*" * self.is_decided


# By instance, then by SEARCH, PEER or a configuration of gamec.
Results = dict[str, dict[str, Record]]


def print_headings(title: str, *headings: str) -> None:
    print(f"\n{title}\n")
    print_row(*headings)
    print("|---" + "|--:" * (len(headings) - 1) + "|")


def mean(values: Sequence[float], digits: int = 1) -> str:
    return f"{statistics.geometric_mean(values):.{digits}f}" if values else ""


def beside_peer(results: Results, name: str) -> list[tuple[Record, Record]]:
    return [(records[name], records[PEER]) for records in results.values()
            if name in records and PEER in records]


def by_family(results: Results) -> dict[str, Results]:
    families: dict[str, Results] = {}
    for instance, records in results.items():
        families.setdefault(instance.split("/")[0], {})[instance] = records
    return {**families, "all": results}


def print_compiling(results: Results, names: Sequence[str]) -> None:
    print_headings("Compiling to QDIMACS. Means are geometric.", "gamec", "instances",
                   "mean (ms)", "Q-sage's (ms)", "times faster", "least")
    for name in names:
        times = [(ours.compile_seconds, theirs.compile_seconds)
                 for ours, theirs in beside_peer(results, name) if ours.clauses and theirs.clauses]
        gains = [theirs / ours for ours, theirs in times]
        print_row(name, len(times),
                  *(mean([1000 * pair[side] for pair in times]) for side in (0, 1)),
                  mean(gains), f"{min(gains, default=0):.1f}")


def print_sizes(results: Results) -> None:
    print_headings(f"The size of {LIFTED} over Q-sage's: the mean, the most, and how often it is "
                   "no larger.", "family", "instances", *SIZES, "no larger in all three")
    for family, members in by_family(results).items():
        ratios = [[getattr(ours, size) / getattr(theirs, size) for size in SIZES]
                  for ours, theirs in beside_peer(members, LIFTED)
                  if ours.clauses and theirs.clauses]
        if not ratios:
            continue
        print_row(family, len(ratios),
                  *(f"{mean(column, 2)}, {max(column):.2f}, {sum(one <= 1 for one in column)}"
                    for column in zip(*ratios)), sum(max(row) <= 1 for row in ratios))


def print_solving(results: Results, name: str) -> None:
    print_headings(f"Bloqqer and DepQBF on {name}. Hard instances take Q-sage's formula {HARD} s "
                   "or more, and a time-out counts as the limit.",
                   "family", "instances", "Q-sage's solved", "gamec's solved", "by the passes",
                   "hard", "times faster", "hard, left to the solver", "times faster",
                   "hard, decided by the passes", "times faster")
    for family, members in by_family(results).items():
        pairs = beside_peer(members, name)
        columns: list[object] = []
        for kinds in (False, True), (False,), (True,):
            gains = [theirs.charged / ours.charged for ours, theirs in pairs
                     if theirs.charged >= HARD and not theirs.error and ours.is_decided in kinds]
            columns += [len(gains), mean(gains)]
        print_row(family, len(pairs), sum(theirs.is_solved for _, theirs in pairs),
                  sum(ours.is_solved for ours, _ in pairs),
                  sum(ours.is_solved and ours.is_decided for ours, _ in pairs), *columns)


def print_shares(results: Results, name: str) -> None:
    pairs = [(ours, theirs) for ours, theirs in beside_peer(results, name)
             if theirs.charged >= HARD and not theirs.error and not ours.is_decided]
    print_headings(f"Mean seconds on the {len(pairs)} hard instances that {name} leaves to the "
                   "solver. DepQBF's count as at least 0.01.", "formula", "Bloqqer", "DepQBF")
    for label, side in (name, 0), (PEER, 1):
        records = [pair[side] for pair in pairs]
        print_row(label, mean([max(one.bloqqer_seconds, 0.001) for one in records], 2),
                  mean([max(one.charged - one.bloqqer_seconds, 0.01) for one in records], 2))


def print_report(results: Results) -> None:
    names = sorted({name for records in results.values() for name in records} - {SEARCH, PEER})
    solved = [name for name in names if any(ours.verdict for ours, _ in beside_peer(results, name))]
    columns = [SEARCH, PEER, *solved]
    print_headings("Verdicts and CPU seconds; * is decided while compiling.", "instance", *columns)
    for instance, records in results.items():
        print_row(instance,
                  *(records[name].summary() if name in records else "" for name in columns))
    times = [records[SEARCH].seconds for records in results.values()
             if SEARCH in records and records[SEARCH].is_solved]
    print(f"\nThe search decides {len(times)} of {len(results)} in {sum(times):.2f} s, the slowest "
          f"in {max(times, default=0):.2f} s.")
    print_compiling(results, names)
    print_sizes(results)
    for name in solved:
        print_solving(results, name)
        print_shares(results, name)


def failures(results: Results, expected: dict[str, str]) -> list[str]:
    return [f"{instance}, {name}: {record.error or f'{record.verdict}, not {expected[instance]}'}"
            for instance, records in results.items() for name, record in records.items()
            if record.error or (record.is_solved and record.verdict != expected[instance])]
