"""Two engines play every opening with the swap rule, by the commands of Benzene's twogtp.py."""
from controller import Engine

# The openings that win for Black.
WINNING = {3: {"c1", "a2", "b2", "c2", "a3"}, 4: {"d1", "c2", "b3", "a4"}}
engines = [Engine("--seed", "1"), Engine("--seed", "2")]


def tell_both(command):
    return [engine.ask(command) for engine in engines]


tell_both("param_game allow_swap 1")
for size, winning in WINNING.items():
    for opening in (f"{column}{row + 1}" for column in "abcd"[:size] for row in range(size)):
        tell_both(f"boardsize {size} {size}")
        tell_both(f"play b {opening}")
        players, mover, other, moves = dict(zip("bw", engines)), "w", "b", []
        while "resign" not in moves:
            moves.append(players[mover].ask(f"genmove {mover}"))
            players[other].ask(f"play {mover} {moves[-1]}")
            if moves[-1] == "swap-pieces":
                players = {"b": players["w"], "w": players["b"]}
            else:
                mover, other = other, mover
        swapped = opening in winning
        assert moves.count("swap-pieces") == swapped, (opening, moves)
        assert tell_both("final_score") == ["B+" if swapped else "W+"] * 2, (opening, moves)
for engine in engines:
    engine.quit()
