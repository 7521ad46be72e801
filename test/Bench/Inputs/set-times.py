"""set-times.py CAMPAIGN gives the Hex jobs of EA and ET made-up times, and drops all other jobs."""
import json
import sys
from pathlib import Path

TIMEOUT = 16
SECONDS = {("EA", "3"): 0.05, ("EA", "5"): 2, ("EA", "7"): TIMEOUT,
           ("ET", "3"): 0.01, ("ET", "5"): 1, ("ET", "7"): 2}


def seconds_of(job):
    return SECONDS.get((job["encoding"], job["instance"].removeprefix("hex size=3 depth=")))


campaign = Path(sys.argv[1])
plan = json.loads((campaign / "plan.json").read_text())
plan["jobs"] = list(filter(seconds_of, plan["jobs"]))
(campaign / "plan.json").write_text(json.dumps(plan))
for path in (campaign / "records").iterdir():
    record = json.loads(path.read_text())
    if seconds := seconds_of(record["job"]):
        record["compile"].update(wall_seconds=0.002, peak_kib=2048)
        record["solve"].update(wall_seconds=seconds - 0.002, peak_kib=10240)
        if seconds == TIMEOUT:
            record.update(status="timeout", verdict="unknown")
        path.write_text(json.dumps(record))
