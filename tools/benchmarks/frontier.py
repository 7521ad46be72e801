#!/usr/bin/env python3
"""Gives the search games at the edge of its reach, and prints how far it gets with each."""

import argparse
import json
import re
import sys

from timing import BUILT_GAMEC, observe, print_header, print_row

GAMES = {
    "hex8": "hex -Dsize=8",
    "885": "mnk -Dm=8 -Dn=8 -Dk=5",
    "snaky8": "harary -Dshape=snaky -Dsize=8",
    "snaky9": "harary -Dshape=snaky -Dsize=9",
    "gomoku": "gomoku -Dsize=15",
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rows", nargs="+", choices=GAMES, default=list(GAMES))
    parser.add_argument("--gamec", default=BUILT_GAMEC)
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--memory", default="7G")
    parser.add_argument("--timeout", type=float, default=600, help="seconds for each game")
    options = parser.parse_args()

    print_header("game", "answer", "time (s)", "positions at the last report", "memory (MB)")
    for name in options.rows:
        usage = observe([options.gamec, "solve", *GAMES[name].split(), "--json", "--progress",
                         f"--jobs={options.jobs}", f"--memory={options.memory}",
                         f"--timeout={options.timeout}"])
        if usage.status not in (0, 2):
            sys.exit(usage.errors)
        answer = json.loads(usage.output)
        reached = answer["verdict"]
        if reached == "unknown" and "no_win_up_to" in answer:
            reached += f"; no win within {answer['no_win_up_to']} moves"
        counts = re.findall(r"depth \d+, (.+?) positions", usage.errors)
        print_row(f"`{GAMES[name]}`", reached, f"{usage.wall_seconds:.0f}",
                  counts[-1] if counts else "", usage.peak_bytes // 10**6)
    return 0


if __name__ == "__main__":
    sys.exit(main())
