"""Runs the cases of a test file through `gamec verify`.

  game: IR             the statements after the header, for the cases that follow
  accept VERDICT: STEPS
  refuse VERDICT: STEPS => MESSAGE

Steps are separated by commas. The search must find an accepted claim true and a refused one false.
"""

import json
import re
import subprocess
import sys
from pathlib import Path


def certificate_of(game: str, verdict: str, steps: str) -> str:
    def words(statement: str) -> list[str]:
        found = re.search(rf"\b{statement} ([^;]*);", game)
        return found[1].split() if found else []

    turns = "".join(player[0] for player in words("schedule"))
    lines = ["gamec-certificate 4", "game", f"verdict {verdict}", f"depth {len(turns)}",
             f"turns {turns}", f"cells {len(words('cells'))}",
             *(" ".join([player, *words(f"stones {player}")]) for player in ("black", "white")),
             *(f"{number} {step.strip()}" for number, step in enumerate(steps.split(","), 1))]
    return "\n".join([*lines, "end", ""])


def gamec(*arguments: object) -> subprocess.CompletedProcess[str]:
    return subprocess.run(["gamec", *map(str, arguments)], capture_output=True, text=True,
                          check=False)


def main(test: Path, scratch: str) -> None:
    game, proof, truth = Path(scratch + ".ir"), Path(scratch + ".cert"), ""
    text = re.sub(r"\n +", " ", test.read_text())
    for kind, verdict, rest in re.findall(r"^(game|accept|refuse) ?(\w*): (.*)", text, re.M):
        if kind == "game":
            game.write_text(f"game-ir 2; {rest}\n")
            solved = gamec("solve", game, "--json")
            assert solved.returncode == 0, solved.stderr
            truth = json.loads(solved.stdout)["verdict"]
            continue
        steps, _, message = rest.partition(" => ")
        assert (truth == verdict) == (kind == "accept"), f"the verdict is {truth}: {rest}"
        proof.write_text(certificate_of(game.read_text(), verdict, steps))
        result = gamec("verify", game, proof)
        assert result.returncode == int(kind == "refuse"), f"{rest}\n{result.stderr}"
        assert kind == "accept" or f"error: {message}\n" in result.stderr, \
            f"{rest}\n{result.stderr}"
    assert truth, "no cases"


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2])
