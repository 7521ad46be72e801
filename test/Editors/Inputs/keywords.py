"""keywords.py ROOT checks that both editors, and the reference, know the grammar's keywords."""
import json
import pathlib
import re
import sys

root = pathlib.Path(sys.argv[1])
editors = root / "tools/editors"
keywords = set(re.findall(r"'([a-z]+)'", (root / "grammar/Gamec.g4").read_text()))
built_in = set("bool int string abs cells count letter max min step".split())

vim = (editors / "vim/syntax/gamec.vim").read_text()
vim_words = set(" ".join(re.findall(r"syntax keyword \w+ (.*)", vim)).split())
assert vim_words == keywords | built_in, vim_words ^ (keywords | built_in)

files = {path.name: json.loads(path.read_text()) for path in (editors / "vscode").glob("*.json")}
grammar = files[pathlib.Path(files["package.json"]["contributes"]["grammars"][0]["path"]).name]
patterns = " ".join(rule.get("match", "") for rule in grammar["patterns"])
lists = re.findall(r"\(([a-z|]+)\)", patterns)
code_words = set("|".join(lists).split("|"))
assert code_words == vim_words, code_words ^ vim_words

listed = re.search(r"```keywords\n(.*?)```", (root / "docs/language.md").read_text(), re.DOTALL)
assert set(listed[1].split()) == keywords - {"board", "game", "shape"}
