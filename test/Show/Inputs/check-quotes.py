"""check-quotes.py ROOT PAGE checks that each ```game from=FILE block has FILE's lines, in order."""
import pathlib
import re
import sys

root, page = map(pathlib.Path, sys.argv[1:])
quotes = re.findall(r"^```game from=(\S+)\n(.*?)^```$", page.read_text(), re.MULTILINE | re.DOTALL)
for name, quote in quotes:
    rest = iter(line.strip() for line in (root / name).read_text().splitlines())
    for line in quote.splitlines():
        if line.strip() not in rest:
            sys.exit(f"{page}: {name} does not have, at this point: {line}")
print(len(quotes), "quotes are true")
