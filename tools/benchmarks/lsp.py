#!/usr/bin/env python3
"""Times the answers of `gamec lsp` on each library file: at a word of every line, with the file
whole and with that line cut short there. Each request follows an edit at once."""

import argparse
import re
import statistics
import time
from collections import defaultdict
from pathlib import Path

from lsp_client import Client
from timing import BUILT_GAMEC, print_header, print_row

LIBRARY = Path(__file__).resolve().parents[2] / "stdlib"
REQUESTS = ["hover", "definition", "completion", "documentSymbol", "rename"]


def measure(client: Client, path: Path, times: dict[str, list[float]]) -> None:
    uri = path.as_uri()
    lines = path.read_text(encoding="utf-8").split("\n")
    for number, line in enumerate(lines):
        words = list(re.finditer(r"\w+", line))
        if not words:
            continue
        column = words[len(words) // 2].end()
        for text in (lines, [*lines[:number], line[:column], *lines[number + 1:]]):
            for request in ["problems", *REQUESTS]:
                start = time.perf_counter()
                client.open(uri, "\n".join(text))
                if request == "problems":
                    client.problems_of(uri)
                else:
                    client.ask_at(request, uri, number, column, newName="renamed")
                times[request].append(1000 * (time.perf_counter() - start))
    client.close_file(uri)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--gamec", default=BUILT_GAMEC)
    client = Client(str(parser.parse_args().gamec))
    times: dict[str, list[float]] = defaultdict(list)
    for path in sorted(LIBRARY.glob("*.game")):
        measure(client, path, times)
    client.close()
    print_header("answer", "requests", "median ms", "slowest ms")
    for request, taken in times.items():
        print_row(request, len(taken), f"{statistics.median(taken):.1f}", f"{max(taken):.1f}")


if __name__ == "__main__":
    main()
