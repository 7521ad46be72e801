"""Runs Q-sage from its checkout, and leaves that as it is."""

import os
import subprocess
from pathlib import Path


def prepare_qsage(checkout: Path, python: Path, scratch: Path) -> tuple[list[str], dict[str, str]]:
    """Returns the command that only writes QDIMACS, and its environment. It runs in any folder."""
    # It starts a second `python3`, which must not be a slow wrapper script, and asks git for its
    # version.
    environment = dict(os.environ, PATH=f"{python.parent}{os.pathsep}{os.environ['PATH']}",
                       PYTHONPYCACHEPREFIX=str(scratch / "bytecode"), PYTHONPATH=str(scratch),
                       GIT_DIR=str(checkout / ".git"))
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    # It imports pyvis, which only its pictures use. An empty one costs it less time.
    (scratch / "pyvis").mkdir(exist_ok=True)
    (scratch / "pyvis" / "__init__.py").touch()
    (scratch / "pyvis" / "network.py").write_text("Network = None\n")
    program = [str(python), str(checkout / "Q-sage.py")]
    # Its modules are compiled before the clock runs.
    subprocess.run([*program, "--help"], env=environment, stdout=subprocess.DEVNULL, check=False)
    return [*program, "--planner_path", str(checkout), "--run", "0", "--preprocessing", "0",
            "--encoding_format", "2"], environment
