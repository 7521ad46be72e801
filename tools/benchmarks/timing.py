"""What the benchmarks that run `gamec solve` share."""

import os
import resource
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple, Optional, Sequence

BUILT_GAMEC = str(Path(__file__).parents[2] / "build/bin/gamec")


def run(command: Sequence[str],
        text: Optional[str] = None) -> tuple[subprocess.CompletedProcess[str], float]:
    """Returns the process, and the CPU seconds that it and its children took."""
    def cpu_time() -> float:
        usage = resource.getrusage(resource.RUSAGE_CHILDREN)
        return usage.ru_utime + usage.ru_stime

    start = cpu_time()
    process = subprocess.run(command, input=text, capture_output=True, text=True, check=False)
    return process, cpu_time() - start


class Usage(NamedTuple):
    status: int
    output: str
    errors: str
    wall_seconds: float
    cpu_seconds: float
    peak_bytes: int


def observe(command: Sequence[str]) -> Usage:
    start = time.monotonic()
    with tempfile.TemporaryFile("w+") as errors, subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=errors, text=True) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        errors.seek(0)
        return Usage(process.returncode, output, errors.read(), time.monotonic() - start,
                     usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024)


def measure(command: Sequence[str]) -> tuple[str, float, int]:
    """Returns the output, the CPU seconds and the peak memory in bytes of one process."""
    usage = observe(command)
    sys.stderr.write(usage.errors)
    return usage.output, usage.cpu_seconds, usage.peak_bytes


def print_header(*titles: str) -> None:
    print_row(*titles)
    print("|---" * len(titles) + "|")


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
