import json
import random
import subprocess
import sys


def gamec(text, *arguments):
    return subprocess.run(["gamec", *arguments, "-"], input=text, check=True, text=True,
                          stdout=subprocess.PIPE).stdout


def solve(text, *arguments):
    return json.loads(gamec(text, "solve", "--json", *arguments))


def random_game(rng):
    shape = rng.choice(["tippy", "elly", "knobby", "skinny", "pento_n", "pento_l"])
    base = rng.choice(["Hex(5)", "Hex(5)", f"Harary(5, {shape})", f"Harary(5, {shape}, true)"])
    cells = rng.sample([column + row for column in "abcde" for row in "12345"], 5)
    black, white = cells[:rng.randint(1, 2)], cells[2:rng.randint(3, 5)]
    return f"""import hex; import harary;
        game G = {base} {{ black {" ".join(black)}; white {" ".join(white)};
          turns {rng.choice(["black, white"] * 3 + ["white, black"])}; depth 13; }}"""


verdicts = set()
for seed in range(int(sys.argv[1])):
    game = random_game(random.Random(seed))
    answer = solve(game, "--shortest")
    # An unsound pass shows soonest on either side of the least depth that wins.
    cases = [(answer["depth"], answer["verdict"]), (max(answer["depth"] - 2, 0), "nowin")]
    for depth, expected in cases:
        simplified = gamec(game, "-O2", "--emit=game-ir", f"--depth={depth}")
        assert solve(simplified)["verdict"] == expected, (depth, game)
        # The openings of the formula decide many more.
        formula = gamec(simplified, "-O2")
        for verdict, truth in ("win", "true"), ("nowin", "false"):
            if f"decided while compiling: {truth}" in formula:
                assert verdict == expected, (depth, game)
                verdicts.add(expected)
assert verdicts == {"win", "nowin"}
