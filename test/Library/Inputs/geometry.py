"""Shapes and lines against counts that are known, or found here in another way."""
from games import game_ir, winning_sets

# Cells, orientations, and the sides of the bounding box.
POLYOMINOES = {
    "elam": (1, 1, 1, 1), "domino": (2, 2, 1, 2), "tic": (3, 2, 1, 3), "el": (3, 4, 2, 2),
    "skinny": (4, 2, 1, 4), "elly": (4, 8, 2, 3), "knobby": (4, 4, 2, 3), "tippy": (4, 4, 2, 3),
    "fatty": (4, 1, 2, 2), "snaky": (6, 8, 2, 5),
    "pento_f": (5, 8, 3, 3), "pento_i": (5, 2, 1, 5), "pento_l": (5, 8, 2, 4),
    "pento_n": (5, 8, 2, 4), "pento_p": (5, 8, 2, 3), "pento_t": (5, 4, 3, 3),
    "pento_u": (5, 4, 2, 3), "pento_v": (5, 4, 3, 3), "pento_w": (5, 4, 3, 3),
    "pento_x": (5, 1, 3, 3), "pento_y": (5, 8, 2, 4), "pento_z": (5, 4, 3, 3),
}


def sets_of(board, goal, shapes=""):
    text = f"import boards; import polyominoes; {shapes} game G on {board}" \
           f"{{ black wins by {goal}; turns black, white * 0; }}"
    return winning_sets("-", text=text)[0]


def cells(*groups):
    return {frozenset(group.split()) for group in groups}


def grown(polyominoes):
    """Every connected set of one more cell on the 6x6 board."""
    return {old | {new} for old in polyominoes for column, row in old
            for dx, dy in [(1, 0), (-1, 0), (0, 1), (0, -1)]
            for new in [chr(ord(column) + dx) + chr(ord(row) + dy)]
            if new not in old and new[0] in "abcdef" and new[1] in "123456"}


by_size = {}
for name, (size, orientations, width, height) in POLYOMINOES.items():
    options = ["harary", "-Dsize=6", f"-Dshape={name}"]
    placements, white = winning_sets(*options)
    assert game_ir(*options).count("pattern") == orientations, name
    assert len(placements) == orientations * (7 - width) * (7 - height) and not white, name
    assert len(winning_sets(*options, "-Dtorus=true")[0]) == orientations * 36, name
    by_size.setdefault(size, set()).update(placements)
for size in range(1, 5):
    assert by_size[size + 1] == grown(by_size[size]), f"polyominoes of {size + 1} cells"

assert sets_of("Square(2)", "fixed el") == cells("a1 a2 b2")
assert sets_of("Grid(3, 2)", "rotated tippy") == cells("a1 b1 b2 c2")
assert len(sets_of("Square(3)", "rotated elly")) == 8
assert sets_of("Square(2)", "fixed S", "shape S { up(p, q), right(q, r) }") == cells("a2 a1 b1")
PAPER = "shape S { right(p0, p1), up(p2, p1), right(p2, p3) }"
assert sets_of("Square(4)", "S", PAPER) == sets_of("Square(4)", "tippy")
assert sets_of("Square(3)", "S", 'shape S { "X.X" }') == cells(
    "a1 c1", "a2 c2", "a3 c3", "a1 a3", "b1 b3", "c1 c3")
assert sets_of("Square(3)", "fixed S", "shape S { adjacent(p, q), adjacent(q, r) }") \
    == sets_of("Square(3)", "tic or el") == sets_of("Square(3)", "any of { tic, el }")
assert len(sets_of("Cube(2)", "el")) == 24
assert sets_of("Rhombus(2)", "S", 'shape S { "XX" "X" }') == cells("a1 b1 a2", "b1 a2 b2")
assert sets_of("Rhombus(3)", "tic") == sets_of("Rhombus(3)", "line of 3") == cells(
    "a1 a2 a3", "b1 b2 b3", "c1 c2 c3", "a1 b1 c1", "a2 b2 c2", "a3 b3 c3", "a3 b2 c1")

assert sets_of("Square(3)", "line of 3 via { right, up }") == sets_of("Square(3)", "tic")
assert len(sets_of("Torus(3)", "line of 3")) == 12
assert not sets_of("Torus(3)", "line of 4")
for count, *game in [(8, "tictactoe"), (76, "qubic"), (49, "qubic", "-Dsize=3"), (572, "gomoku"),
                     (924, "connect6"), (69, "mnk", "-Dm=7", "-Dn=6", "-Dk=4")]:
    black, white = winning_sets(*game)
    assert len(black) == count and black == white, game
