"""Saves one game in many character sets, with characters that end in the byte of \\ or ]."""
from positions import read

POSITION = "3x3 | a1 c3 | b2 | white"
MOVES = "SZ[3];B[a1]C[{c}];W[b2]C[{c}\\]{c}];B[c3]N[{c}]"
NAMES = {
    "cp932": ["Shift_JIS", "sjis", "Windows-31J", "x-sjis"],
    "shift_jis": ["Shift_JISX0213"],
    "big5": ["Big5", "cp950"],
    "big5hkscs": ["Big5-HKSCS"],
    "gbk": ["GBK", "gb2312"],
    "gb18030": ["GB18030"],
    "johab": ["JOHAB"],
    "iso2022_jp": ["ISO-2022-JP"],
    "iso2022_kr": ["ISO-2022-KR"],
}


def hiding(codec, mark):
    """A character that has the byte of `mark` in it."""
    letters = map(chr, [*range(0x4E00, 0x9FA0), *range(0xAC00, 0xD7A0)])
    return next(c for c in letters if mark in c.encode(codec, "ignore"))


def game(codec, name, c):
    return f"(;GM[11]GN[{c}]CA[{name}]{MOVES.format(c=c)})".encode(codec)


def expect(record, options=()):
    assert read(record, options) == ("", POSITION), (record, read(record, options))


collection = {}
for codec, names in NAMES.items():
    for mark in b"\\]":
        c = hiding(codec, mark)
        for name in names:
            expect(game(codec, name, c))
        collection.setdefault(c, game(codec, names[0], c))
        # Converted, with the CA left as it was.
        expect(game("utf-8", names[0], c))
        # With no CA or a wrong one, the answer is the right one or none.
        for name in ["", "ISO-8859-1", "no-such-set"]:
            messages, position = read(game(codec, name, c))
            assert position == POSITION or (position == "refused" and "CA" in messages), messages

for codec, name, c in [("euc_kr", "EUC-KR", "한"), ("cp949", "ks_c_5601-1987", "똠"),
                       ("euc_jp", "EUC-JP", "碁"), ("koi8_r", "KOI8-R", "я"),
                       ("cp1250", "windows-1250", "ř"), ("latin_1", "ISO-8859-1", "é")]:
    collection[c] = game(codec, name, c)
expect(game("utf-16", "Shift_JIS", "表"))

# Each game of a collection has its own set, and is found by a name in that set.
for c in collection:
    expect(b"\r\n".join(collection.values()), ["--game=" + c])
print("read", len(collection), "games")
