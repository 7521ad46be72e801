"""Game IR text with nothing left to know the game by but its rules."""

import random
import re

# Statements that are only for people, or that give a hint.
HINTS = re.compile(r"^(?:(?:name|layout|graph) .*;|dual \w+ \{[^}]*\})\n", re.MULTILINE)
CELL_LIST = re.compile(r"(\s*)(cells|stones \w+|first-moves|set|sources|targets|region|\S+:)"
                       r"((?: \S+)*);")


def disguise(text: str, seed: int) -> str:
    """Renames and shuffles the cells of a positional game, as gamec prints it."""
    lines = HINTS.sub("", text).splitlines()
    cells = next(line for line in lines if line.startswith("cells"))[:-1].split()[1:]
    random.Random(seed).shuffle(cells)
    number = {cell: index for index, cell in enumerate(cells)}

    def rename(line: str) -> str:
        found = CELL_LIST.fullmatch(line)
        if not found:
            return line
        indent, head, listed = found.groups()
        head = f"q{number[head[:-1]]}:" if head.endswith(":") else head
        members = sorted(number[cell] for cell in listed.split())
        return indent + head + "".join(f" q{index}" for index in members) + ";"

    return "".join(rename(line) + "\n" for line in lines)
