"""features.py FOLDER DAMAGED_FILES. A `$` in a text is the cursor."""
import itertools
import pathlib
import random
import sys
from urllib.request import url2pathname

from editor import run_tests, same
from lsp_client import Client

folder = pathlib.Path(sys.argv[1]).resolve()
client = Client()
numbers = itertools.count()
uri = ""


def open_alone(text, name=None):
    """Returns the file's problems."""
    global uri
    client.close_file(uri)
    uri = (folder / (name or f"unsaved {next(numbers)}.game")).as_uri()
    client.open(uri, text)
    return [(problem["range"]["start"]["line"], problem["range"]["start"]["character"],
             problem["severity"], problem["message"].split("\n")[0])
            for problem in client.problems_of(uri)]


def at(method, text, name=None, **more):
    open_alone(text.replace("$", ""), name)
    lines = text[:text.index("$")].split("\n")
    return client.ask_at(method, uri, len(lines) - 1, len(lines[-1]), **more)


def hover(text):
    return at("hover", text)["contents"]["value"]


def offers(text, *wanted):
    """Cells come a little after the problems."""
    items = at("completion", text)["items"]
    lines = text[:text.index("$")].split("\n")
    for _ in range(200):
        if set(wanted) <= {item["label"] for item in items}:
            return {item["label"] for item in items}
        items = client.ask_at("completion", uri, len(lines) - 1, len(lines[-1]))["items"]
    raise AssertionError((text, wanted))


def renamed(text, new_name, name=None):
    """The new text and the other files that change, or the refusal."""
    result = at("rename", text, name, newName=new_name)
    if "message" in result:
        return result["message"]
    lines = text.replace("$", "").split("\n")
    for edit in reversed(result["changes"].pop(uri)):
        start, end = edit["range"]["start"], edit["range"]["end"]
        line = lines[start["line"]]
        lines[start["line"]] = line[:start["character"]] + new_name + line[end["character"]:]
    return "\n".join([*lines, *(other.split("/")[-1] for other in result["changes"])])


PUZZLE = "import hex;\ngame P = Hex(size: 3) {\n  %s\n}\n"


def test_problems():
    same(open_alone(PUZZLE % "black a1;"), [])
    same(open_alone((PUZZLE % '/* é😀 */ black e5;').replace("\n", "\r\n")),
         [(2, 18, 1, "there is no cell 'e5' on this board")])
    same(open_alone(PUZZLE % "black a1\n  let x = 1 +;\n  depth x + true;"),
         [(2, 10, 1, "expected ';' at the end of the statement"),
          (3, 13, 1, "expected a value, not ';'"),
          (4, 12, 1, "expected a number, but this is a truth value")])
    same([problem[2] for problem in open_alone(
        "import boards; game G on Square(2) { black wins by line of 3; }")], [2])
    same(open_alone("l\0e\0t\0 \0")[0], (0, 1, 1, "a text file cannot hold a zero byte"))
    (folder / "broken.game").write_text("let x = ;")
    [(line, _, _, message)] = open_alone("// An import.\nimport broken;\nlet y = x;")
    assert line == 1 and "broken.game:1:9: expected a value" in message, message


def test_an_unsaved_import_counts():
    (folder / "base.game").write_text("let old = 1;")
    assert open_alone("import base;\nlet y = fresh;")
    client.open((folder / "base.game").as_uri(), "let fresh = 1;")
    same(client.problems_of(uri), [])
    client.close_file((folder / "base.game").as_uri())
    assert client.problems_of(uri)


def test_hover():
    text = hover("import hex;\ngame P = He$x;")
    assert "game Hex(size: int = 11; columns" in text and "Black joins the top row" in text, text
    same(hover("/// One.\n/// Two.\nfunction f(n: int) = 1..n;\nlet a = $f(2);\nlet b = ;"),
         "```gamec\nfunction f(n: int)\n```\n\ngives a list, each member a number\n\nOne.\nTwo.")
    assert "a cell" in hover(PUZZLE % "black { $c for c in top }; white")
    same(at("hover", "// cou$nt"), None)
    same(at("hover", "/* a\ncou$nt */"), None)
    assert "Built in" in hover('let a = "//"; /* " */ let b = cou$nt({ 1 });')


def test_definitions():
    for text, file in [(PUZZLE % "black t$op;", "boards"), ("import he$x;", "hex"),
                       ("import hex; game P = Hex(si$ze: 2) {", "hex")]:
        [place] = at("definition", text)
        assert place["uri"].endswith(f"/stdlib/{file}.game"), place
    [place] = at("definition", "let x = 1;\nlet y = { $x for x in 1..2 };")
    same(place["range"]["start"], {"line": 1, "character": 16})


def test_completion():
    assert "d4" not in offers(PUZZLE % "black $", "a1", "c3", "top", "adjacent", "count", "wins")
    offers(PUZZLE % "black b2 c$;", "c3")
    offers("import hex;\ngame P = Hex($", "size", "swap")
    offers("game G(width: int) {\n  positions (x, $) for x in 1..3;\n}", "x", "width")
    assert "width" not in offers("game G(width: int) {}\nlet n = 1;\nlet m = $;", "n")
    assert "count" not in offers("import $", "hex", "boards")


def test_outline():
    symbols = at("documentSymbol", "$let n = 1;\ngame G(k: int) {\n  let = ;\n  if k > 1 {\n"
                                   "    move drop(c) { take c; }\n")
    same([(symbol["name"], [child["name"] for child in symbol["children"]]) for symbol in symbols],
         [("n", []), ("G", ["k", "drop"])])


def test_rename():
    same(renamed("let $x = 1; // x\nlet y = { x for x in 1..x };", "n"),
         "let n = 1; // x\nlet y = { x for x in 1..n };")
    same(renamed("board B($n: int) { positions 1; }\ngame G on B(n: 1);", "k"),
         "board B(k: int) { positions 1; }\ngame G on B(k: 1);")
    branches = "function f() = %s;\nboard B { if true { let %s = 1; } else { let %s = 2; } }"
    same(renamed(branches % ("v", "v", "$v"), "w"), branches % ("w", "w", "w"))
    (folder / "user.game").write_text("import mine;\nlet b = a;")
    (folder / "mine.game").write_text("let a = 1;")
    same(renamed("let $a = 1;", "c", "mine.game"), "let c = 1;\nuser.game")
    assert "in use" in renamed("let $x = 1;\nlet y = { x + z for z in 1..2 };", "z")
    assert "cannot be a name" in renamed("let $x = 1;", "black")
    assert "library" in renamed(PUZZLE % "black $top;", "up")
    assert "mend the error" in renamed("let $x = 1;\nlet y = x +;", "z")


def rename_among(case, files, text, new_name):
    """`text` is that of lib.game, in a folder of its own with the closed `files`."""
    (folder / case).mkdir()
    for name, content in {"lib": text.replace("$", ""), **files}.items():
        (folder / case / f"{name}.game").write_text(content)
    return renamed(text, new_name, f"{case}/lib.game")


def test_rename_finds_importers_by_their_imports():
    same(rename_among("unrelated", {
        "prose": "// import lib; has wide\nlet liberty = wide +;",
        "quoted": 'let a = "import lib;"; /* import lib; */ let wide = ;',
        "silent": "import lib;\nlet wider = ;",
        "middle": 'let a = 1; import /* the */ "lib.game";',
        "far": "import middle;\nlet b = wide;"}, "let $wide = 1;", "broad"),
        "let broad = 1;\nfar.game")
    assert "user.game' first" in rename_among(
        "hidden", {"user": "import lib\nlet b = wide;"}, "let $wide = 1;", "broad")
    board = "import common;\nboard %s { let %s = 1; }"
    same(sorted(rename_among(
        "sibling", {"common": "function f() = v;", "other": board % ("C", "v")},
        board % ("B", "$v"), "w").split("\n")[2:]), ["common.game", "other.game"])


def test_rename_spoils_no_importer():
    assert "in use" in rename_among(
        "taken", {"user": "import lib;\nlet broad = 2;"}, "let $wide = 1;", "broad")
    assert "in use" in rename_among(
        "joined", {"second": "let broad = 2;", "user": "import lib;\nimport second;"},
        "let $wide = 1;", "broad")
    assert "in a string" in rename_among(
        "string", {"user": 'import lib;\ngame G on B { black "hub"; }'},
        "board B { positions $hub rim; }", "centre")
    assert "mend the error" in renamed("let $x = 1;\nboard B;\ngame G on B(wrong: x);", "z")
    assert "mend the error" in renamed("let $x = 1;\ngame G on Missing(x);", "z")
    (folder / "link.game").symlink_to(folder / "mine.game")
    client.open((folder / "link.game").as_uri(), "\n\nlet a = 1;")
    assert "open twice" in renamed("let $a = 1;", "c", "mine.game")
    client.close_file((folder / "link.game").as_uri())


def test_malformed_messages():
    for body, code in [(b"{", -32700), (b"\xff", -32700), (b"[" * 500000, -32700), (b"[]", -32600),
                       (b'{"id": 1, "method": 2}', -32600),
                       (b'{"id": 1, "method": "textDocument/hover", "params": 3}', -32602)]:
        client.write_body(body)
        while "error" not in (reply := client.read()):
            pass
        same(reply["error"]["code"], code)
    for junk in [b"junk\r\n\r\n", b"Content-Length: -1\r\n\r\n", b"Content-Length: 1\r\n\r\n{}",
                 b"Content-Length: 99999999999\r\n\r\n", b"Content-Length: 9\r\n\r\n{}"]:
        client.write(junk)
        same(client.ask("nothing", None)["code"], -32601)
    client.tell("textDocument/didChange", {"textDocument": {"uri": uri}, "contentChanges": [7, {}]})
    same(client.ask_at("hover", uri, 10 ** 12, -5), None)


def test_damaged_library_files():
    random.seed(1)
    [place] = at("definition", "import he$x;")
    hex_path = pathlib.Path(url2pathname(place["uri"].removeprefix("file://")))
    library = sorted(hex_path.parent.glob("*.game"))
    for path in random.choices(library, k=int(sys.argv[2])):
        text = path.read_text()
        cut = random.randrange(len(text))
        junk = random.choice(["", "", "{", "}", "(", '"', "/*", "😀", "\0", "\ufeff", " for "])
        text = text[:cut] + junk + "$" + text[cut + random.choice([0, 1, 5, 9999]):]
        for method in ["hover", "definition", "completion", "documentSymbol", "rename"]:
            answer = at(method, text, newName="other")
            assert not isinstance(answer, dict) or answer.get("code") in (None, -32803), text
        assert all("too much time" not in problem[3] for problem in open_alone(text)), text


def test_huge_boards():
    same(len(open_alone("import hex;\ngame P = Hex(size: 100000);")), 1)
    client.open(uri, "let n = 9;\nlet m = count({ 1 for a in 1..n^4, b in 1..n^4 where a < 0 });")
    assert "a number" in client.ask_at("hover", uri, 0, 4)["contents"]["value"]
    client.open(uri, "")


run_tests(globals())
client.close()
