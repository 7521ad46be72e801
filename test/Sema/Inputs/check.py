"""check.py FILE runs `gamec check` on each case of FILE and prints what it says.

A case is a line `FILE: text`, or `BOARD: statements`.
"""
import re
import subprocess
import sys

for line in open(sys.argv[1], encoding="utf-8"):
    case = re.match(r"(FILE|BOARD): (.*)", line)
    if case:
        text = case[2] if case[1] == "FILE" else f"board B {{ {case[2]} }}"
        run = subprocess.run(["gamec", "check", "-"], input=text, capture_output=True, text=True)
        assert run.returncode == 1 and not run.stdout, (line, run)
        print(run.stderr)
