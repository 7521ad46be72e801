"""expect-errors.py FILE runs gamec on each case of FILE and prints what it says.

A case is a line `INPUT: text`, with Python's escapes, or `INPUT options: text`.
"""
import re
import subprocess
import sys

for line in open(sys.argv[1], encoding="utf-8"):
    case = re.match(r"INPUT( [^:]*)?: ?(.*)", line)
    if case:
        text = case[2].encode().decode("unicode_escape").encode("latin-1")
        command = ["gamec", "-", *(case[1] or "").split()]
        run = subprocess.run(command, input=text, capture_output=True)
        assert run.returncode == 1 and not run.stdout, (line, run)
        sys.stdout.buffer.write(run.stderr)
