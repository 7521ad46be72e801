"""Runs a command beside a one-node Slurm of its own, which listens on loopback only."""
import os
import pwd
import re
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from pathlib import Path

CONFIGURATION = """
ClusterName=test
SlurmctldHost=localhost({address})
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser={user}
SlurmdUser={user}
AuthType=auth/munge
AuthInfo=socket={folder}/munge.socket
StateSaveLocation={folder}/state
SlurmdSpoolDir={folder}/spool
SlurmctldPidFile={folder}/slurmctld.pid
SlurmdPidFile={folder}/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_min_interval=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr={address} CPUs=4 RealMemory=8000
PartitionName=main Nodes=localhost Default=YES State=UP
PartitionName=short Nodes=localhost MaxTime=2 State=UP
MaxArraySize=20
"""


def free_ports():
    with socket.socket() as first, socket.socket() as second:
        for each in first, second:
            each.bind((address, 0))
        return [each.getsockname()[1] for each in (first, second)]


def wait_until(what, holds):
    deadline = time.monotonic() + 90
    while not holds():
        if time.monotonic() > deadline or any(each.poll() is not None for each in daemons):
            sys.exit(f"gave up waiting for {what}\n{(folder / 'log').read_text()}")
        time.sleep(0.1)


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True).stdout.strip()


def cgroup_plugin():
    """The default, cgroup/v2, needs root and systemd. The other two ask nothing of the system."""
    major = int(re.search(r"\d+", output_of("sinfo", "--version"))[0])
    return "disabled" if major >= 24 else "cgroup/v1"


def start(program, *arguments):
    path = shutil.which(program) or "/usr/sbin/" + program
    daemons.append(subprocess.Popen([path, *arguments], stdout=log, stderr=log))


# The daemons listen on the address of the host's name. If that is not loopback, they get a name of
# their own that is.
address = socket.gethostbyname(socket.gethostname())
if not address.startswith("127."):
    os.execvp("unshare", ["unshare", "--uts", *(["--map-root-user"] if os.getuid() else []),
                          "sh", "-c", 'hostname localhost && exec "$@"', "sh",
                          sys.executable, *sys.argv])

signal.signal(signal.SIGTERM, lambda *_: sys.exit(1))
daemons = []
# In /tmp, since the path of a socket must be short.
with tempfile.TemporaryDirectory(dir="/tmp") as name, open(f"{name}/log", "w") as log:
    folder = Path(name)
    folder.chmod(0o711)
    for part in "state", "spool":
        (folder / part).mkdir()
    (folder / "key").touch(0o600)
    (folder / "key").write_bytes(os.urandom(128))
    (folder / "slurm.conf").write_text(
        CONFIGURATION.format(folder=folder, user=pwd.getpwuid(os.getuid()).pw_name,
                             address=address, ports=free_ports()))
    for variable in [key for key in os.environ if key.startswith(("SLURM_", "SBATCH_"))]:
        del os.environ[variable]
    os.environ["SLURM_CONF"] = str(folder / "slurm.conf")
    (folder / "cgroup.conf").write_text(f"CgroupPlugin={cgroup_plugin()}\n")
    try:
        start("munged", "--foreground", f"--socket={folder}/munge.socket",
              f"--key-file={folder}/key", f"--pid-file={folder}/munged.pid",
              f"--seed-file={folder}/seed")
        wait_until("munged", (folder / "munge.socket").exists)
        start("slurmctld", "-D")
        start("slurmd", "-D", "-N", "localhost")
        wait_until("the node", lambda: output_of("sinfo", "-h", "-p", "main", "-o", "%T") == "idle")
        status = subprocess.run(sys.argv[1:]).returncode
        output_of("scancel", "--name=gamec-bench")
        wait_until("the last jobs", lambda: not output_of("squeue", "-h"))
    finally:
        for daemon in reversed(daemons):
            daemon.terminate()
            try:
                daemon.wait(20)
            except subprocess.TimeoutExpired:
                daemon.kill()
sys.exit(status)
