"""Moves that were pasted from a page or a document give the position of the typed ones."""
import subprocess


def position(game, moves, text=None):
    moves = moves if isinstance(moves, bytes) else moves.encode()
    return subprocess.run(["gamec", *game.split(), "-O0", "--emit=game-ir", b"--moves=" + moves],
                          input=text, stdout=subprocess.PIPE, check=True).stdout


def check(game, typed, spellings, text=None):
    expected = position(game, typed, text)
    for pasted in spellings:
        assert position(game, pasted, text) == expected, ascii(pasted)


SEPARATORS = ["\u00a0", ",\u00a0", "\u2009", "\u202f", "\u3000", "\u2028", "\uff0c", "\u3001",
              "\r\n"]
INVISIBLE = "\ufeff\u200b\u200c\u200d\u200e\u2060\u00ad\u202a\u202c\u2069"
check("hex -Dsize=3", "a1,b2", [f"a1{separator}b2" for separator in SEPARATORS] + [b"a1\xa0b2"])
check("hex -Dsize=3", "a1,b2", ["~a1~ ~ b~2,~".replace("~", mark) for mark in INVISIBLE])
check("connect4 -Dcolumns=4 -Drows=4", "2,2,3", ["\ufeff22\u200b3\u00a0", "2\u00a023"])
check("breakthrough", "a2-a3", ["a2\u2011a3", "a2\u2013a3", "\ufeffA2\u2212A3"])

# A name keeps a character that is its own.
board = "#positions\na\u2013b a-b c,d \u00e9\n#blackwins\na-b c,d \u00e9\n".encode()
assert position("-", "a\u2013b", board) != position("-", "a-b", board)
check("-", "a\u2013b c,d \u00e9", ["\ufeffa\u2013b\u00a0c,d\u200b\u3000\u00e9"], board)
