"""peak.py MIB COMMAND...: fails if the command takes more memory, or does not time out."""

import resource
import subprocess
import sys

status = subprocess.run(sys.argv[2:], check=False).returncode
peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss >> 10
sys.exit(f"status {status}, {peak} MiB" if status != 2 or peak > int(sys.argv[1]) else 0)
