"""Ports a lexer and a parser from ANTLR's generator 4.7 to 4.9 to its C++ runtime 4.10 or later.

Debian 13 and Ubuntu 24.04 package such a pair. The code of the rules suits both runtimes. What
changed in 4.10 is a few declarations, and the layout of the serialized automaton (the ATN).

usage: port_parser.py FROM_FOLDER TO_FOLDER CLASS...
"""

import re
import sys
import textwrap
from pathlib import Path

OLD_HEADER = [3, 0x608B, 0xA72A, 0x8133, 0xB9ED, 0x417C, 0x3BE7, 0x7786, 0x5964]
NEW_VERSION = 4
LEXER_GRAMMAR = 0
INVALID_STATE = 0
# Three kinds of block start, and the loop end. Each names a second state.
LINKED_STATES = (3, 4, 5, 12)
ACTION_EDGE = 6


class UnknownCode(Exception):
    pass


class AtnConverter:
    """From version 3, of 16-bit words that are 2 too large, to version 4, of plain integers."""

    def __init__(self, words: list[int]) -> None:
        if words[:len(OLD_HEADER)] != OLD_HEADER:
            raise UnknownCode("the ATN is not of version 3")
        self.old = ((word - 2) & 0xFFFF for word in words[len(OLD_HEADER):])
        self.new = [NEW_VERSION]

    def convert(self) -> list[int]:
        is_lexer = self.copy() == LEXER_GRAMMAR
        self.copy()  # the largest token type
        self.copy_states()
        self.copy_list()  # non-greedy states
        self.copy_list()  # precedence states
        for _ in range(self.copy()):  # rules
            self.copy()
            if is_lexer:
                self.copy(signed=True)
        self.copy_list()  # modes
        self.copy_sets()
        self.copy_edges()
        self.copy_list()  # decisions
        if is_lexer:
            for _ in range(3 * self.copy()):  # actions
                self.copy(signed=True)
        if next(self.old, None) is not None:
            raise UnknownCode("the ATN is too long")
        return self.new

    def read(self, words: int = 1) -> int:
        try:
            return sum([next(self.old) << 16 * i for i in range(words)])
        except StopIteration:
            raise UnknownCode("the ATN is too short") from None

    def copy(self, words: int = 1, signed: bool = False) -> int:
        value = self.read(words)
        self.new.append(-1 if signed and value == 0xFFFF else value)
        return self.new[-1]

    def copy_list(self) -> None:
        for _ in range(self.copy()):
            self.copy()

    def copy_states(self) -> None:
        for _ in range(self.copy()):
            kind = self.copy()
            if kind != INVALID_STATE:
                self.copy(signed=True)
            if kind in LINKED_STATES:
                self.copy()

    def copy_sets(self) -> None:
        """The two lists, with bounds of one word and of two, become one."""
        total = len(self.new)
        self.new.append(0)
        for words in (1, 2):
            for _ in range(self.read()):
                self.new[total] += 1
                intervals = self.copy()
                self.copy()  # whether it holds EOF
                for _ in range(2 * intervals):
                    self.copy(words)

    def copy_edges(self) -> None:
        for _ in range(self.copy()):
            self.copy()
            self.copy()
            kind = self.copy()
            self.copy()
            self.copy(signed=kind == ACTION_EDGE)
            self.copy()


def replace(text: str, old: str, new: str) -> str:
    if text.count(old) != 1:
        raise UnknownCode(f"expected '{old}' once")
    return text.replace(old, new)


def port_getter(text: str) -> str:
    """Only a lexer has it."""
    return re.sub(r"const std::vector<uint16_t> (?=(\w+::)?getSerializedATN\()",
                  "antlr4::atn::SerializedATNView ", text)


def port_header(text: str) -> str:
    text = re.sub(r".*getTokenNames\(\) const override.*\n", "", text)
    text = replace(text, "antlr4::atn::ATN _atn;", "const antlr4::atn::ATN &_atn;")
    text = replace(text, "<uint16_t> _serializedATN;", "<int32_t> _serializedATN;")
    return port_getter(text)


def port_source(text: str, name: str) -> str:
    # This part fills the list of token names, which is gone, and then the ATN.
    start = re.search(r"::Initializer::Initializer\(\) \{\n(.*deserialize\(_serializedATN\);\n)",
                      text, re.DOTALL)
    if not start:
        raise UnknownCode("expected the code that loads the ATN")
    atn = AtnConverter([int(word, 16) for word in re.findall(r"\b0x\w+", start[1])]).convert()
    numbers = textwrap.fill(", ".join(map(str, atn)), 100)

    text = replace(text, start[1], "")
    text = re.sub(r".*::getTokenNames\(\) const \{\n.*\n\}\n", "", text)
    text = replace(text, f"atn::ATN {name}::_atn;\n", "")
    # An ATN can no longer be assigned, so the member refers to one that lives to the end.
    text = replace(text, f"<uint16_t> {name}::_serializedATN;",
                   f"<int32_t> {name}::_serializedATN = {{\n{numbers}\n}};\n"
                   f"const atn::ATN &{name}::_atn =\n"
                   "  *atn::ATNDeserializer().deserialize(_serializedATN).release();")
    return port_getter(text)


def main(source: str, target: str, *classes: str) -> None:
    for name in classes:
        try:
            header = port_header(Path(source, f"{name}.h").read_text("utf-8"))
            code = port_source(Path(source, f"{name}.cpp").read_text("utf-8"), name)
        except UnknownCode as error:
            sys.exit(f"cannot port {name} to this ANTLR runtime: {error}\n"
                     "Set GAMEC_ANTLR in CMake to a generator of the runtime's version.")
        Path(target, f"{name}.h").write_text(header, "utf-8")
        Path(target, f"{name}.cpp").write_text(code, "utf-8")


if __name__ == "__main__":
    main(*sys.argv[1:])
