"""corpus.py CORPUS compares the library's games with the corpus files of the same games."""
import pathlib
import sys

from games import black_wins, game_ir, winning_sets

corpus = pathlib.Path(sys.argv[1])
verdicts = {(file, options): verdict == "win" for file, options, verdict, *_ in
            (row.split("\t") for row in (corpus / "verdicts.tsv").read_text().splitlines())}


def listed(file, section):
    """The lines of a section, read without gamec."""
    lines = (corpus / file).read_text().split(section)[1].split("#")[0].splitlines()
    return {frozenset(line.split()) for line in lines if line.strip() and line[0] != "%"}


def goals(file):
    return listed(file, "#blackwins"), listed(file, "#whitewins")


assert winning_sets("gomoku") == goals("milestones/gomoku_1_1_15x15_connect5.pg")
assert winning_sets("connect6") == goals("milestones/mickey_mouse_1_2_19x19_connect6.pg")
assert winning_sets("harary", "-Dsize=9", "-Dshape=snaky", "-Dmaker_maker=true") \
    == goals("milestones/gttt_1_1_9x9_snaky.pg")
assert winning_sets("qubic")[0] == {
    frozenset(cell[:2] + "abcd"["xyzw".index(cell[2])] for cell in line)
    for line in listed("milestones/qubic_1_1_4x4x4.pg", "#blackwins")}

for file in sorted((corpus / "harary-5x5").iterdir()):
    name = file.stem.split("_")[-1]
    shape = {"L": "pento_l", "Z": "pento_n"}.get(name, name)
    assert winning_sets("harary", f"-Dshape={shape}") == winning_sets(file, "--depth=full"), name
for name in ["domino", "tic", "el", "fatty", "tippy"]:
    # These files allow only some first moves.
    text = f"import harary; game G = Harary(shape: {name}) {{ first move in {{ a1, a2, b2 }}; }}"
    depth = "--depth=7"
    assert black_wins("-", depth, text=text) == verdicts[f"harary-5x5/test_5_5_{name}.pg", depth]

SHAPES = {"0010": "domino", "001020": "tic", "000111": "el", "00102030": "skinny",
          "00011020": "elly", "00101120": "knobby", "00101121": "tippy", "00011011": "fatty"}
for path in sorted((corpus / "maker-maker").glob("?x?/gttt_*.pg")):
    file = str(path.relative_to(corpus))
    _, each, opening, shape, board, *rest = path.stem.split("_")
    first, second = ("black", "white") if rest[-1] == "b" else ("white", "black")
    text = f"""import harary;
        game G = Harary({board[0]}, {SHAPES[shape]}, true, {str("torus" in rest).lower()}) {{
          turns {first} * {opening} then {second} * {each}, {first} * {each};
        }}"""
    if (each, opening, first) == ("1", "1", "black"):
        assert winning_sets("-", text=text) == goals(file), file
    if board == "3x3":
        assert black_wins("-", text=text) == verdicts[file, "-"], file


def black_path(*arguments):
    lines = game_ir(*arguments).split("goal black path {\n")[1].split("}")[0].splitlines()
    return {words[0]: set(words[1:]) for words in (line.rstrip(";").split() for line in lines)}


assert black_path("hex", "-Dsize=19") == black_path(corpus / "hex19/hex_19_depth_361_gex.pg")
