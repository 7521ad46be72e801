#!/usr/bin/env python3
"""The known answers of the library's games, through the search and through DepQBF.

Times are CPU seconds of whole processes, the solver's included.
"""

import argparse
import json
import re
import sys
import tempfile
from dataclasses import dataclass
from typing import Optional

from timing import BUILT_GAMEC, print_row, run


@dataclass
class Case:
    question: str
    winner: str
    depth: Optional[int] = None
    num_moves: Optional[int] = None
    # A spec, for a question that the command line cannot ask.
    body: str = ""
    # The search proves its answer too, and the checker must accept the proof.
    is_certified: bool = False
    # Only with --slow, and only by the search.
    is_slow: bool = False


def second(game: str, arguments: str, winner: str) -> Case:
    """With White to move first."""
    return Case(f"{game} {arguments}, White first", winner, body=(
        f"import {game}; game G = {game.title()}({arguments}) {{ turns white, black; }}"))


WHEEL = "graph(1..5, { (1, 2), (2, 3), (3, 4), (1, 4), (1, 5), (2, 5), (3, 5), (4, 5) })"
CASES = [
    Case("clique -Dn=4 -Dk=3", "white"),
    Case("clique -Dn=5 -Dk=3 --shortest", "black", depth=7),
    Case("clique -Dn=6 -Dk=4", "white"),
    Case("van_der_waerden -Dn=4 -Dk=3", "white"),
    Case("van_der_waerden -Dn=5 -Dk=3", "black"),
    Case("van_der_waerden -Dn=12 -Dk=4", "white"),
    Case("van_der_waerden -Dn=13 -Dk=4", "black"),
    Case("van_der_waerden -Dn=14 -Dk=4 -Dmaker_maker=true", "not black"),
    Case("van_der_waerden -Dn=15 -Dk=4 -Dmaker_maker=true --shortest", "black"),
    second("domination", "petersen", "black"),
    second("domination", "grid(3, 4)", "black"),
    second("connectivity", "complete(4)", "black"),
    second("connectivity", WHEEL, "black"),
    second("connectivity", "grid(3, 3)", "white"),
    second("switching", 'complete(4), "1", "4"', "black"),
    second("switching", 'grid(3, 3), "1", "9"', "white"),
    Case("hypercube -Dn=3 -Dd=2 --outcome", "none"),
    Case("hypercube -Dn=3 -Dd=3 --shortest", "black"),
    Case("hypercube -Dn=4 -Dd=3", "black"),
    *(Case(f"y -Dsize={size} --shortest", "black", depth=2 * size - 1) for size in (2, 3, 4)),
    Case("y -Dsize=5 --shortest --all-moves", "black", num_moves=3),
    Case("y -Dsize=5, but not from b2, b3 or c2", "white", body=(
        "import y; game G = Y(5) { first move in difference(cells, { b2, b3, c2 }); }")),
    Case("havannah -Dsize=3 --moves=a1 --shortest", "black"),
    Case("havannah -Dsize=3 --moves=c3 --player=white --shortest", "white"),
    second("hex", "columns: 4, rows: 3", "black"),
    Case("hex -Dcolumns=3 -Drows=4 --outcome", "white"),
    *(Case(f"hex -Dsize={size} -Dswap=true --outcome", "white") for size in (2, 3, 4)),
    Case("connect4 -Dcolumns=4 -Drows=4 --outcome", "none"),
    Case("connect4 -Dcolumns=5 -Drows=4 --outcome", "none"),
    Case("connect4 -Dcolumns=6 -Drows=4 --outcome --shortest", "white", depth=24),
    Case("connect4 --shortest", "black", depth=41, is_slow=True),
    Case("sim --player=white", "white", is_certified=True),
    *(Case(f"rex -Dsize={size} --outcome", "white" if size % 2 else "black") for size in (2, 3, 4)),
    Case("domineering -Dcolumns=4 -Drows=4 --shortest", "black", depth=7),
    Case("domineering -Dcolumns=5 -Drows=5 --outcome", "white"),
    Case("breakthrough -Dcolumns=2 -Drows=5 --outcome --shortest", "white", depth=10),
    Case("breakthrough -Dcolumns=2 -Drows=6 --outcome --shortest", "black", depth=15),
]


def measure(case: Case, engine: str, options: argparse.Namespace) -> str:
    question = ["-"] if case.body else case.question.split()
    with tempfile.TemporaryDirectory() as scratch:
        proof = f"{scratch}/certificate"
        is_certified = case.is_certified and engine == "search"
        process, seconds = run([options.gamec, "solve", "--json", f"--engine={engine}",
                                f"--timeout={options.timeout}", *question,
                                *[f"--certificate={proof}"] * is_certified], case.body)
        remark = ""
        if is_certified and process.returncode == 0:
            checker, checking = run([options.gamec, "verify", *question, proof], case.body)
            if checker.returncode != 0:
                return f"wrong: {checker.stderr.strip()}"
            remark = f", verified in {checking:.2f}"
    if process.returncode == 2:
        return "unknown"
    if process.returncode != 0:
        return f"wrong: {process.stderr.strip()}"
    answer = json.loads(process.stdout)
    if "winner" in answer:
        is_right = answer["winner"] == case.winner
    else:
        is_right = (answer["verdict"] == "win") == (answer["player"] == case.winner)
    is_right &= case.depth in (None, answer["depth"])
    is_right &= case.num_moves in (None, len(answer.get("moves", [])))
    return f"{seconds:.2f}{remark}" if is_right else f"wrong: {answer}"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gamec", default=BUILT_GAMEC)
    parser.add_argument("--timeout", type=float, default=60, help="seconds for each run")
    parser.add_argument("--rows", default="", metavar="REGEX", help="only the rows that match")
    parser.add_argument("--slow", action="store_true", help="also the empty 7x6 Connect Four")
    parser.add_argument("--search-only", action="store_true", help="leave out DepQBF")
    options = parser.parse_args()

    print_row("question", "winner", "search (s)", "DepQBF (s)")
    print("|---|---|--:|--:|")
    failed = False
    for case in CASES:
        if re.search(options.rows, case.question) and (options.slow or not case.is_slow):
            results = [measure(case, "search", options),
                       "" if options.search_only or case.is_slow else measure(case, "qbf", options)]
            failed |= any(result.startswith("wrong") for result in results)
            print_row(case.question, case.winner, *results)
    return int(failed)


if __name__ == "__main__":
    sys.exit(main())
