"""ranges.py FOLDER"""
import pathlib
import sys

from editor import covered, edited, position_of, run_tests, same
from lsp_client import Client

folder = pathlib.Path(sys.argv[1]).resolve()
folder.mkdir()
client = Client()
ODD = ["\xa0", "\u3000", "\u200b", "\ufeff", "\u2060\u200e", "\r", "\r\n", "\r\r\n", "/*😀é*/"]
SCRATCH = "untitled:1"


def ask(method, uri, text, word, **more):
    """At the last `word` of the text."""
    return client.ask_at(method, uri, **position_of(text, text.rindex(word)), **more)


def problem_in(text):
    # After an answer, no problems of the text before can still come.
    client.close_file(SCRATCH)
    client.ask("nothing", None)
    client.open(SCRATCH, text)
    return client.problems_of(SCRATCH)[0]


def test_problems():
    for odd in ODD:
        for text, word in [("_let a = 1;_let b =_missing_;", "missing"),
                           ("_let a = 1;_let b =_)_;", ")"),
                           ("_let a =_😀_;", "😀"),
                           ("_let a =_;_let b =_1 +_true_;", ";"),
                           ("_import _hex;_game P = Hex(size: 2) {_black _e5_; }", "e5")]:
            text = text.replace("_", odd)
            same(covered(text, problem_in(text)["range"]), word)
        text = f"{odd}let a = 1{odd}\nlet b = 2;"
        end = position_of(text, text.index("1") + 1)
        same(problem_in(text)["range"], {"start": end, "end": end})
        text = f"let a = 1;{odd}let {odd}a = 2;"
        [first] = problem_in(text)["relatedInformation"]
        same(first["location"]["range"]["end"], {"line": 0, "character": 5})
    text = "let a = missing;\x1a"
    same(covered(text, problem_in(text)["range"]), "missing")


def test_completion():
    for odd in ODD:
        text = f"{odd}function f({odd}inner: int) ={odd * 9}inn{odd * 9};\nlet outer = 1;"
        client.open(SCRATCH, text)
        items = ask("completion", SCRATCH, text, "nn")["items"]
        assert "inner" in [item["label"] for item in items], text


def test_changes_count_what_is_dropped():
    text = "\ufefflet\xa0a\u200b = 1;\r\r\nlet b =\u200b\u200b a;\r"
    client.open(SCRATCH, text)
    for old, new in [("\u200b a", "/*😀*/ c"), ("\ufeff", ""), ("a\u200b", "c"), ("\r\r\n", "\r"),
                     ("b", "longer"), ("let l", "\nlet l")]:
        start = text.index(old)
        place = {"start": position_of(text, start), "end": position_of(text, start + len(old))}
        client.tell("textDocument/didChange", {"textDocument": {"uri": SCRATCH},
                                               "contentChanges": [{"range": place, "text": new}]})
        text = text.replace(old, new, 1)
    edits = ask("rename", SCRATCH, text, "c", newName="d")["changes"][SCRATCH]
    same(edited(text, edits), "let\xa0d = 1;\r\nlet longer =\u200b/*😀*/ d;\r")
    # A column past the end of a line means its end.
    same(covered(text, client.ask_at("hover", SCRATCH, 0, 4)["range"]), "c")
    same(client.ask_at("hover", SCRATCH, 0, 15), None)


def rename_in_closed(saved):
    """The edits for a closed file with these bytes, or the refusal."""
    library, user = folder / "lib.game", folder / "user.game"
    library.write_text("let wide = 4;")
    user.write_bytes(saved)
    client.open(library.as_uri(), library.read_text())
    answer = client.ask_at("rename", library.as_uri(), 0, 4, newName="broad")
    return answer.get("message") or answer["changes"][user.as_uri()]


def test_closed_files():
    marked = ["utf-8-sig", "utf-16", "utf-32"]
    unicode = [(encoding, odd) for encoding in ["utf-8", "utf-16-be", *marked] for odd in ODD]
    for encoding, odd in [*unicode, ("cp1252", "\xa0"), ("cp1252", "/* größe */"),
                          ("cp1252", "/* “é” € */"), ("cp1251", "/* поле игрок */"),
                          ("shift_jis", "// 盤面の幅\n")]:
        text = f"import lib; let k ={odd} wide{odd} +{odd}wide;"
        same(edited(text, rename_in_closed(text.encode(encoding))), text.replace("wide", "broad"))
    text = "import lib; let k = \u200bwi\u200bde\u200b;"
    same(edited(text, rename_in_closed(text.encode())), "import lib; let k = \u200bbroad\u200b;")


def test_a_column_in_doubt_is_not_edited():
    for comment in [*("盤面".encode(name) for name in ["shift_jis", "euc_jp", "gbk", "big5"]),
                    "판".encode("cp949"), "é".encode() + b" \xe9"]:
        assert "open '" in rename_in_closed(b"import lib; let k = /* %s */ wide;" % comment)


def test_definitions_in_a_code_page():
    # The two letters in the comment happen to be one character of UTF-8.
    text = "/* é ß“ */ let old = 1;"
    (folder / "legacy.game").write_bytes(text.encode("cp1252"))
    user, uri = "import legacy; let b = old;", (folder / "new.game").as_uri()
    client.open(uri, user)
    [place] = ask("definition", uri, user, "old")
    same(covered(text, place["range"]), "old")


run_tests(globals())
client.close()
