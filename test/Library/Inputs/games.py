"""What gamec makes of a game, in terms that a test can compare."""
import subprocess


def run(*command, text=None):
    return subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True).stdout


def game_ir(*arguments, text=None):
    return run("gamec", "-O0", "--emit=game-ir", *arguments, text=text)


def winning_sets(*arguments, text=None):
    """The minimal winning sets of Black and of White."""
    goals = {"black": set(), "white": set()}
    listed = run("gamec-opt", "--passes=expand-goal", "-", text=game_ir(*arguments, text=text))
    for words in (line.rstrip(";").split() for line in listed.splitlines()):
        if words[0] == "goal":
            sets = goals[words[1]]
        elif words[0] == "set":
            sets.add(frozenset(words[1:]))
    return goals["black"], goals["white"]


def black_wins(*arguments, text=None):
    formula = run("gamec", *arguments, text=text)
    status = subprocess.run(["depqbf"], input=formula, text=True, capture_output=True).returncode
    return {10: True, 20: False}[status]
