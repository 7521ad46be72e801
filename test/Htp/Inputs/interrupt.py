"""No search of the empty 19x19 board ends by itself, so only an interrupt brings a reply."""
import pathlib
import re
import sys
import time

from controller import Engine

log = pathlib.Path(sys.argv[1])
script = log.with_suffix(".htp")
script.write_text("dfpn-solve-state b\ndfpn-solve-state w\n")
SEARCHES = {"dfpn-solve-state b": "= empty", "dfs-solve-state w": "= empty",
            "dfpn-solver-find-winning b": r"\? interrupted",
            "dfs-solver-find-winning b": r"\? interrupted",
            "gamec-judge-cells b": r"\? interrupted", f'exec "{script}"': r"\? interrupted",
            "reg_genmove b": r"= [a-s]\d+", "genmove b": r"= [a-s]\d+"}


def start(command):
    engine.send(command)
    while not log.read_text().endswith(command + "\n"):
        time.sleep(0.01)


for jobs in 1, 2:
    engine = Engine("--timeout=1e6", "--solve-timeout=0", f"--jobs={jobs}", f"--logfile-name={log}")
    assert "gogui-interrupt" in engine.ask("list_commands").split()
    assert engine.ask("gogui-interrupt") == ""
    engine.ask("boardsize 19")
    for command, expected in SEARCHES.items():
        start(command)
        time.sleep(0.05)
        engine.send("1 name", "# a comment", "# interrupt\r", "2 protocol_version")
        assert re.fullmatch(expected, engine.reply()), command
        assert [engine.reply(), engine.reply()] == ["=1 gamec", "=2 2"]
    assert engine.ask("showboard").count("X") == 2, "the stone of genmove, and the key"

    # An interrupt that comes too late does not stop the next search.
    engine.send("# interrupt")
    engine.ask("boardsize 6")
    assert len(engine.ask("dfpn-solver-find-winning b").split()) == 24

    # In a script it stops the last search above it, and no other.
    engine.send("dfpn-solver-find-winning b", "boardsize 19", "dfpn-solve-state b", "# interrupt",
                "boardsize 6", "dfpn-solver-find-winning b")
    replies = [engine.reply() for _ in range(5)]
    assert replies[1:4] == ["=", "= empty", "="], replies
    assert len(replies[0].split()) == 25 and replies[4] == replies[0], replies
    engine.quit()
