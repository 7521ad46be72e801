"""run-examples.py ROOT SCRATCH PAGE... runs the examples in Markdown pages.

Each page gets a folder under SCRATCH as its HOME, with links to ROOT/stdlib and ROOT/tools. A block
fenced as ```LANGUAGE file=NAME is written to NAME there. In a ```console block, each `$ command` is
run by bash, and the lines after it are what it prints, standard error included. `...` matches
anything, and on a line of its own any number of lines. A command may fail only if its output is
shown.
"""
import difflib
import os
import pathlib
import re
import shutil
import subprocess
import sys
import textwrap

SECONDS_A_COMMAND = 300
FENCE = re.compile(r"^( *)```(.*)\n((?:.*\n)*?)\1```$", re.MULTILINE)


def commands_in(body, first_line):
    """Returns [line number, command, expected lines] for each command of a console block."""
    commands = []
    for number, line in enumerate(body.splitlines(), first_line):
        if commands and commands[-1][1].endswith("\\"):
            commands[-1][1] += "\n" + line
        elif line.startswith("$ "):
            commands.append([number, line[2:], []])
        elif commands:
            commands[-1][2].append(line.rstrip())
        else:
            commands.append([number, "echo 'a console block starts with a $ line'", []])
    return commands


def without_blank_end(lines):
    return "\n".join(line.rstrip() for line in lines).rstrip().splitlines()


def matches(expected, actual):
    pattern = "".join(
        r"(?:.*\n)*" if line.strip() == "..."
        else ".*".join(map(re.escape, line.split("..."))) + "\n"
        for line in expected
    )
    return re.fullmatch(pattern, "".join(line + "\n" for line in actual))


def fault_of(command, expected, folder):
    try:
        run = subprocess.run(["bash", "-c", command], cwd=folder, stdin=subprocess.DEVNULL,
                             stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                             env=dict(os.environ, HOME=str(folder)), timeout=SECONDS_A_COMMAND)
    except subprocess.TimeoutExpired:
        return "it does not finish"
    actual = without_blank_end(run.stdout.decode(errors="replace").splitlines())
    if not matches(expected, actual):
        difference = difflib.unified_diff(expected, actual, "page", "output", lineterm="")
        return "\n".join(["its output differs", *difference])
    may_fail = any(line.strip() != "..." for line in expected)
    if run.returncode not in range(126 if may_fail else 1):
        return "\n".join([f"its exit status is {run.returncode}", *actual])
    return None


def run_page(page, root, folder):
    """Yields a report for each example that fails, and None for each that passes."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    for name in "stdlib", "tools":
        (folder / name).symlink_to(root / name)
    text = page.read_text(encoding="utf-8")
    for block in FENCE.finditer(text):
        tags = block[2].split()
        body = re.sub(f"(?m)^{block[1]}", "", block[3])
        for tag in tags:
            if tag.startswith("file="):
                path = folder / tag[len("file="):]
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(body, encoding="utf-8")
        if tags[:1] == ["console"]:
            first_line = text.count("\n", 0, block.start(3)) + 1
            for number, command, expected in commands_in(body, first_line):
                fault = fault_of(command, without_blank_end(expected), folder)
                heading = f"{page}:{number}: error: $ {command}\n"
                yield fault and heading + textwrap.indent(fault, "  ")


def main():
    root, scratch, *pages = (pathlib.Path(argument).absolute() for argument in sys.argv[1:])
    results = [result for page in pages for result in run_page(page, root, scratch / page.stem)]
    reports = [result for result in results if result]
    print(*reports, f"{len(results) - len(reports)} of {len(results)} examples pass", sep="\n")
    return 1 if reports or not results else 0


sys.exit(main())
