"""Writes a suite whose instances and solver have names that mean something to other programs."""
import json
import sys
from pathlib import Path

Path("games").mkdir()
for name in ["1e5", "MARCH1", '=cmd|",`touch x`$(touch x)', "a\nb\\input{x}%&_#<b>[c](d)"]:
    Path("games", name).write_text("#times\nt1\n#blackturns\nt1\n#positions\na\n#blackwins\na\n")
solver = "'`touch x`\"<script>&amp;]]>@a_{b}^é\\'\\"
Path(solver + ".json").write_text(json.dumps({"format": 1, "program": sys.argv[1]}))
Path("name").write_text("auto -O1 " + solver)
Path("suite.json").write_text(json.dumps({
    "format": 1,
    "instances": [{"files": "$corpus/*"}],
    "configurations": [{"solvers": ["depqbf", solver + ".json"]}]}))
