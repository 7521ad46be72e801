"""check-links.py PAGE... checks that the files and headings that Markdown pages link to exist."""
import pathlib
import re
import sys

FENCE = re.compile(r"^( *)```.*\n(?:.*\n)*?\1```$", re.MULTILINE)
LINK = re.compile(r"\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)")


def prose_of(page):
    """The page without its fenced blocks, with each line where it was."""
    return FENCE.sub(lambda block: "\n" * block[0].count("\n"), page.read_text(encoding="utf-8"))


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", prose_of(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


def faults_of(page):
    for number, line in enumerate(prose_of(page).splitlines(), 1):
        for name, anchor in LINK.findall(line):
            target = page.parent / name if name else page
            if not target.exists():
                yield f"{page}:{number}: error: there is no file {name}"
            elif anchor and anchor not in anchors_of(target):
                yield f"{page}:{number}: error: {target.name} has no heading #{anchor}"


faults = [fault for name in sys.argv[1:] for fault in faults_of(pathlib.Path(name))]
sys.exit("\n".join(faults) or None)
