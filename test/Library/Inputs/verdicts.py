"""verdicts.py EXAMPLES checks known results, and what the examples' comments say."""
import sys

from games import black_wins, game_ir, winning_sets

examples = sys.argv[1]

assert not black_wins("tictactoe")
assert black_wins("mnk", "-Dm=4", "--depth=7") and not black_wins("mnk", "-Dm=4", "--depth=5")
assert black_wins("hex", "-Dsize=3", "--depth=5") and not black_wins("hex", "-Dsize=3", "--depth=4")
assert black_wins("bridgit", "-Dsize=2") and black_wins("bridgit", "-Dsize=3")
assert "schedule black white white black black white;" in game_ir("connect6", "--depth=6")

assert black_wins(f"{examples}/corner.game")

lines, _ = winning_sets(f"{examples}/fano.game")
assert len(lines) == 7
for mask in range(128):
    black = {str(point) for point in range(7) if mask >> point & 1}
    assert any(line <= black or not line & black for line in lines), "a draw"

assert not black_wins(f"{examples}/puzzle.game", "--depth=6")
for moves, wins in [("d1", True), ("{ c | c != d1 }", False)]:
    text = f"import puzzle; game G = Puzzle {{ first move in {moves}; }}"
    assert black_wins("-", "-I", examples, text=text) == wins
