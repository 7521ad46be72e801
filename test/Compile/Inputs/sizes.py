import subprocess

TABLE = {
    "EN": [(25, 122), (50, 246), (100, 488), (199, 972)],
    "ET": [(17, 100), (34, 200), (67, 395), (134, 785)],
    "LN": [(5, 22), (9, 33), (17, 54), (32, 97)],
    "SN": [(53, 261), (167, 720), (560, 2182), (2027, 7342)],
}


def size(encoding, side, depth):
    command = ["gamec", "-O0", f"--encoding={encoding}", "hex", f"-Dsize={side}",
               f"--depth={depth}", "--stats", "-o", "/dev/null"]
    words = subprocess.run(command, check=True, capture_output=True, text=True).stderr.split()
    return int(words[-4]), int(words[-2])


def board_size(cells, bits, depth):
    """The paper's explicit board, with no helper variable."""
    black, white = (depth + 1) // 2, depth // 2
    return (depth + 1) * cells + depth * bits, cells * (black * (bits + 1) + 2 * white)


for encoding, row in TABLE.items():
    for depth, bounds in zip([45, 91, 181, 361], row):
        found = size(encoding, 19, depth)
        assert all(n // 1000 <= bound for n, bound in zip(found, bounds)), (encoding, depth, found)

variables, clauses = board_size(361, 9, 45)
assert size("ET", 19, 45) == (variables + 361, clauses + 19 + 2 * 1008 + 19)
assert size("EN", 19, 45) == (variables + 23 * 361, clauses + 23 * 361 + 1 + 23 * 342)
# 3x3 Hex has eight paths of three cells.
variables, clauses = board_size(9, 4, 5)
assert size("EA", 3, 5) == (variables + 8, clauses + 24 + 1)
