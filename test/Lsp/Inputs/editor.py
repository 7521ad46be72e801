"""How an editor counts in a text, by LSP 3.17."""
import re

LINE_END = re.compile(r"\r\n|\r|\n")


def position_of(text, index):
    lines = LINE_END.split(text[:index])
    return {"line": len(lines) - 1, "character": len(lines[-1].encode("utf-16-le")) // 2}


def index_of(text, position):
    """Fails on a position that is past its line's end, or inside a character."""
    start = [0, *(end.end() for end in LINE_END.finditer(text))][position["line"]]
    units = LINE_END.split(text[start:], 1)[0].encode("utf-16-le")
    assert 2 * position["character"] <= len(units), position
    return start + len(units[:2 * position["character"]].decode("utf-16-le"))


def span_of(text, place):
    return index_of(text, place["start"]), index_of(text, place["end"])


def covered(text, place):
    return text[slice(*span_of(text, place))]


def edited(text, edits):
    for (start, end), new in sorted(((span_of(text, edit["range"]), edit["newText"])
                                     for edit in edits), reverse=True):
        text = text[:start] + new + text[end:]
    return text


def same(found, wanted):
    assert found == wanted, (found, wanted)


def run_tests(names):
    for name, test in list(names.items()):
        if name.startswith("test_"):
            test()
