"""Every corpus file compiles, the small ones get their verdicts, and pruning is as tight."""
import pathlib
import re
import subprocess
import sys

corpus, decide = pathlib.Path(sys.argv[1]), sys.argv[2:]


def gamec(*arguments):
    return subprocess.run(["gamec", *map(str, arguments)], check=True, capture_output=True).stdout


def verdict(*arguments):
    return subprocess.check_output(decide, input=gamec(*arguments)).decode().strip()


def count_cells(text):
    return len(re.search(r"#positions([^#]*)", text).group(1).split())


# The Hex problems in bddl end in .pg too, but are of another format.
for path in sorted(set(corpus.rglob("*.pg")) - set(corpus.glob("bddl/**/*.pg"))):
    gamec(path, "-o", "/dev/null", *(["--pg-goal=cut"] if path.parent.name == "cut" else []))

checked = 0
for row in (corpus / "verdicts.tsv").read_text().splitlines():
    file, options, expected, _ = row.split("\t")
    match = re.match(r"hein/([a-z-]+)/hein_(04|09|12)", file)
    if match:
        arguments = [corpus / file, *([] if options == "-" else options.split())]
        encodings = {"cut": "ET", "sets": "EA", "all-paths": "EA"}.get(match.group(1), "EN LN SN")
        for encoding in encodings.split():
            # DepQBF is slow on lifted formulas of depth 7 unless they are simplified.
            level = "-O2" if encoding == "LN" and file.endswith("07.pg") else "-O1"
            assert verdict(f"--encoding={encoding}", level, *arguments) == expected, (row, encoding)
            checked += 1
assert checked > 80

pruned = sorted(corpus.glob("*/pruned/*.pg"))
assert len(pruned) == 63
for path in pruned:
    depth, name = re.match(r"(?:depth_(\d+)_)?(.*)", path.name).groups()
    options = [f"--depth={depth}"] if depth else []
    ours = gamec(path.parents[1] / "board" / name, "--emit=pg", *options)
    assert count_cells(ours.decode()) <= count_cells(path.read_text()), path
