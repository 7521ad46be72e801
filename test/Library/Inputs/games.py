"""What gamec makes of a game, in terms that a test can compare."""
import itertools
import subprocess


def run(*command, text=None):
    return subprocess.run(command, input=text, stdout=subprocess.PIPE, text=True, check=True).stdout


def game_ir(*arguments, text=None):
    return run("gamec", "-O0", "--emit=game-ir", *arguments, text=text)


def winning_sets(*arguments, text=None):
    """The minimal winning sets of Black and of White."""
    goals = {"black": set(), "white": set()}
    listed = run("gamec-opt", "--passes=expand-goal", "-", text=game_ir(*arguments, text=text))
    for words in (line.rstrip(";").replace('"', "").split() for line in listed.splitlines()):
        if words[0] == "goal":
            sets = goals[words[1]]
        elif words[0] == "set":
            sets.add(frozenset(words[1:]))
    return goals["black"], goals["white"]


def black_wins(*arguments, text=None):
    formula = run("gamec", *arguments, text=text)
    status = subprocess.run(["depqbf"], input=formula, text=True, capture_output=True).returncode
    return {10: True, 20: False}[status]


def least_of(sets):
    return {one for one in sets if not any(other < one for other in sets)}


def minimal_sets(cells, is_met):
    """Those of a monotone goal, by trying every set of cells."""
    found = set()
    for size in range(len(cells) + 1):
        for chosen in map(frozenset, itertools.combinations(cells, size)):
            if not any(smaller <= chosen for smaller in found) and is_met(chosen):
                found.add(chosen)
    return found


def groups(cells, adjacent):
    """The connected parts of `cells`."""
    rest = set(cells)
    while rest:
        group = [rest.pop()]
        for cell in group:
            near = {other for other in rest if adjacent(cell, other)}
            rest -= near
            group += near
        yield set(group)


def touching(cells, adjacent, regions):
    """The most regions that one group touches."""
    return max((sum(not group.isdisjoint(region) for region in regions)
                for group in groups(cells, adjacent)), default=0)
