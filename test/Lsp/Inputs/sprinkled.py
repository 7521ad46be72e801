"""sprinkled.py FOLDER LIBRARY SEED ROUNDS

Copies the library, and asks at a random name. Then it asks again with odd spaces, invisible
characters and line ends sprinkled over each file, which is open or saved in some encoding. Every
range must cover the same characters, and a rename must change nothing else."""
import pathlib
import random
import re
import sys

from editor import covered, edited, index_of, position_of, same, span_of
from lsp_client import Client

OPEN = "open"
ENCODINGS = [OPEN, "utf-8", "utf-8-sig", "utf-16", "utf-32", "cp1252"]
NEW_NAME = "afresh"


class Sprinkled:
    def __init__(self, plain, encoding):
        is_unicode = encoding != "cp1252"
        spaces = ["\xa0", " /* é */", *(["\u3000", "\u2009", " /*😀*/"] if is_unicode else [])]
        self.plain = plain
        self.text = "\ufeff" if encoding == OPEN and random.random() < 0.5 else ""
        # Where each character of the plain text starts.
        self.starts = []
        quotes = 0
        for character in plain:
            self.starts.append(len(self.text))
            quotes = 0 if character == "\n" else quotes + (character == '"')
            if character == "\n":
                character = random.choice(["\n", "\r\n", "\r", "\r\r\n"])
            elif character == " " and quotes % 2 == 0 and random.random() < 0.2:
                character = random.choice(spaces)
            self.text += character
            if is_unicode and random.random() < 0.05:
                self.text += random.choice("\u200b\ufeff\u200e\u200f\u2060")

    def span_for(self, plain_range):
        start, end = span_of(self.plain, plain_range)
        return self.starts[start], self.starts[end - 1] + 1


def ranges_in(answer, uri):
    """Each with the URI of its file, in a fixed order."""
    if isinstance(answer, list):
        for part in answer:
            yield from ranges_in(part, uri)
    elif isinstance(answer, dict) and "start" in answer:
        yield uri, answer
    elif isinstance(answer, dict):
        for key, part in sorted(answer.items()):
            yield from ranges_in(part, key if key.startswith("file:") else answer.get("uri", uri))


def answers(texts, encodings, uri, index):
    for other, text in texts.items():
        if encodings[other] == OPEN:
            client.open(other, text)
        else:
            paths[other].write_bytes(text.encode(encodings[other]))
    found = {method: client.ask_at(method, uri, **position_of(texts[uri], index), newName=NEW_NAME)
             for method in ["hover", "definition", "documentSymbol", "prepareRename", "rename"]}
    for other in texts:
        client.close_file(other)
    return found


def play_round():
    """Returns the encodings of the files that a rename has changed."""
    uri = random.choice(sorted(library))
    code = re.sub(r'//.*|".*?"', lambda skipped: " " * len(skipped[0]), library[uri])
    word = random.choice(list(re.finditer(
        r"\b(?<=let |ard |ame |ion |ape )[A-Za-z]\w*|\b[A-Z]\w+|\b[a-z]\w*(?=[:(])", code)))
    encodings = {other: OPEN if other == uri else "utf-8" for other in library}
    plain = answers(library, encodings, uri, word.start())

    encodings = {other: OPEN if other == uri else random.choice(ENCODINGS) for other in library}
    files = {other: Sprinkled(text, encodings[other]) for other, text in library.items()}
    odd = answers({other: file.text for other, file in files.items()}, encodings, uri,
                  files[uri].starts[word.start()])
    same(odd["rename"].get("message"), plain["rename"].get("message"))
    same([(other, span_of(files[other].text, place)) for other, place in ranges_in(odd, uri)],
         [(other, files[other].span_for(place)) for other, place in ranges_in(plain, uri)])

    changes = plain["rename"].get("changes", {})
    for other, edits in changes.items():
        file, wanted = files[other], files[other].text
        for edit in sorted(edits, key=lambda edit: -index_of(file.plain, edit["range"]["start"])):
            same(covered(file.plain, edit["range"]), word[0])
            start, end = file.span_for(edit["range"])
            wanted = wanted[:start] + NEW_NAME + wanted[end:]
        same(edited(file.text, odd["rename"]["changes"][other]), wanted)
    return [encodings[other] for other in changes]


folder = pathlib.Path(sys.argv[1]).resolve()
folder.mkdir()
originals = sorted(pathlib.Path(sys.argv[2]).rglob("*.game"))
paths = {(folder / path.name).as_uri(): folder / path.name for path in originals}
library = {uri: path.read_text(encoding="utf-8") for uri, path in zip(paths, originals)}
for uri, path in paths.items():
    path.write_text(library[uri], encoding="utf-8")
random.seed(int(sys.argv[3]))
client = Client()
rounds = [play_round() for _ in range(int(sys.argv[4]))]
client.close()
print(sum(map(bool, rounds)), "renames in", len(rounds), "rounds")
assert sum(map(bool, rounds)) >= len(rounds) // 2
same(set(sum(rounds, [])), set(ENCODINGS))
