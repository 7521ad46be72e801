"""Gives gamec games at and past each limit of the language, in the current folder."""
import pathlib
import subprocess

TINY = "game G { positions a; black wins by all of a; }"
NESTED = "nested deeper than the limit of 200"
STEPS = "elaboration passes the limit of 50000000 steps"


def run(text, status, message=""):
    done = subprocess.run(["gamec", "-", "-O0", "--encoding=COR", "--emit=game-ir"],
                          input=text.encode(), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)
    assert done.returncode == status and message in done.stderr.decode(), (text[:200], done)


def refused(text, message):
    run(text, 1, message)


def each(pattern, count, separator=" "):
    """Copies of `pattern`, with @ counting from 0 and ? from 1."""
    return separator.join(pattern.replace("@", str(i)).replace("?", str(i + 1))
                          for i in range(count))


run("let x = " + "(" * 199 + "1" + ")" * 199 + ";" + TINY, 0)
for opening in ["(", "{", "- ", "not ", "line of ", "abs(", "if ", "if true then ", "2 ^ ",
                "x[", "blocking ", "each of ", "group touching "]:
    refused("let x = " + opening * 20000, NESTED)
refused("game G {" + "if true {" * 20000, NESTED)
refused("game G {" + "if true {} else " * 20000, NESTED)
refused("let x0 = 1;" + each("let x? = {x@};", 300), NESTED)
refused("let x = {1 for " + each("x@ in {1}", 300, ",") + "};", NESTED)
refused("let x = " + "{" * 100 + "1" + (" for " + each("x@ in {1}", 150, ",") + "}") * 100 + ";",
        NESTED)
refused("board B0;" + each("board B? on B@;", 300) + "game G on B300;", NESTED)
refused("function f0() = 1;" + each("function f?() = f@();", 3000) + "let x = f3000();", NESTED)
refused(each("function f@() = " + "- " * 190 + "f?();", 900) + "function f900() = 1; let x = f0();",
        NESTED)
refused("game G { positions 1; let x0 = all of 1;" + each("let x? = x@ and x0;", 70) + "}",
        "goals nest deeper than the limit of 64")

# The checker stays linear on what only a run would refuse.
run("board B { let x = {1 for " + each("x@ in y", 60000, ",") + "}; } let y = {};" + TINY, 0)
run("board B(" + each("x@: int", 40000, ",") + "); board C on B(" + each("x@:1", 40000, ",") + ");"
    + TINY, 0)

run(TINY.ljust(1 << 20), 0)
refused(TINY.ljust((1 << 20) + 1), "over the limit on the size of a .game file, 1 MiB")

for index in range(65):
    pathlib.Path(f"f{index}.game").write_text(f"import f{index - 1};" if index else "")
run("import f63;" + TINY, 0)
refused("import f64;" + TINY, "imports nest deeper than the limit of 64")

# Passing means that elaboration is linear in the board: the square of it is far past the limit.
run("import hex; game G = Hex(256) { assert count({ c | c in cells }) == 65536, 0; depth 1; }", 0)
refused("import hex; game G = Hex(257);", "more than the limit of 65536 cells")
run("import tictactoe; game G = TicTacToe { depth 65536; }", 0)
refused('shape S { "' + "X" * 65 + '" } game G { positions (1, 1); black wins by S; }',
        "more than the limit of 64 points in a shape")

RING = "game G { positions p for p in 1..1000;"
refused(RING + "relation r = { 1 -> p for p in cells }; relation s = { r for p in 0..10000 }; }",
        "more than the limit of 10000000 edges")
refused(RING + "let g = any of cells; black wins by any of { g for p in 0..5000 }; }",
        "more than the limit of 5000000 winning sets")

refused("let x = 1..2000000000;", STEPS)
refused("let r = 1..9999; let x = { 1 for a in r, b in r };", STEPS)
refused("let r = 1..9999; let x = { 1 for a in r, b in r, c in r where c < 0 };", STEPS)
refused('let x0 = "ab";' + each("let x? = x@ ++ x@;", 60), STEPS)
refused("let x0 = {1};" + each("let x? = x@ ++ x@;", 60), STEPS)
refused("function f0() = 1;" + each("function f?() = f@() * f@();", 60) + "let x = f60();", STEPS)
refused("let x = cycles(complete(30), 30);", STEPS)
refused("let x = subsets(1..70, 4) ++ subsets(1..80, 4);", STEPS)
run("game G { positions p for p in 1..183; black wins by all of 1;"
    "let g = any of { {a, b, c} for a in cells, b in cells, c in cells"
    "                 where a[1] < b[1] and b[1] < c[1] }; }", 0)
ONE = "game G { positions 1;"
refused(ONE + "let x0 = 1;" + each("let x? = {x@, x@};", 60) + "black x60; }", STEPS)
refused(ONE + "let x0 = line of 1;" + each("let x? = x@ or x@;", 60) + "}", STEPS)
refused(ONE + "let x = { step(1) for a in 1..2000000 }; }", STEPS)
SPACE = "game G { positions (" + each("1", 16, ",") + ");"
refused(SPACE + "black wins by line of 2; }", STEPS)
refused('shape S { "XXX" "X.." "X.." "XX." }' + SPACE + "let x = { S or S for a in 1..9999 }; }",
        STEPS)
