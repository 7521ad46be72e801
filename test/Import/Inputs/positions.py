"""positions.py FILE reads each record of FILE and prints gamec's messages, then the position.

A case is a line `RECORD: text`, with Python's escapes, or `RECORD options: text`.
"""
import re
import shlex
import subprocess
import sys


def read(record, options=()):
    """The messages, and "size | black stones | white stones | who moves" or "refused"."""
    run = subprocess.run(["gamec", "show", "-", "-O0", *options], input=record, capture_output=True)
    assert run.returncode in (0, 1), run
    if run.returncode == 1:
        return run.stderr.decode(), "refused"
    picture, _, legend = run.stdout.decode().partition("\n\n")
    columns, *rows = [line.split() for line in picture.splitlines()]

    def cells(mark):
        return sorted(column + row[0] for row in rows
                      for column, stone in zip(columns, row[1:]) if stone == mark)

    turn = re.search(r"(\w+) to move", legend)
    words = [f"{len(columns)}x{len(rows)}", "|", *cells("X"), "|", *cells("O"), "|",
             turn[1] if turn else "over"]
    return run.stderr.decode(), " ".join(words)


if __name__ == "__main__":
    for line in open(sys.argv[1], encoding="utf-8"):
        case = re.match(r"RECORD( [^:]*)?: ?(.*)", line)
        if case:
            text = case[2].encode().decode("unicode_escape").encode("latin-1")
            messages, position = read(text, shlex.split(case[1] or ""))
            sys.stdout.buffer.write(f"{messages}=> {position}\n".encode())
