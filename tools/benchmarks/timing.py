"""What the benchmarks that run `gamec solve` share."""

import os
import resource
import subprocess
from pathlib import Path
from typing import Optional, Sequence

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


def measure(command: Sequence[str]) -> tuple[str, float, int]:
    """Returns the output, the CPU seconds and the peak memory in bytes of one process."""
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    return output, usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024


def print_row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)
