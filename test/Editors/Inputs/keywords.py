"""keywords.py ROOT checks that both editors, and the reference, know the language's words."""
import json
import pathlib
import re
import sys

root = pathlib.Path(sys.argv[1])
editors = root / "tools/editors"
rules = (root / "grammar/Gamec.g4").read_text()
keywords = set(re.findall(r"'([a-z]+)'", rules))
unreserved = set(re.findall(r"'([a-z]+)'", re.search(r"^name\b[^;]*", rules, re.MULTILINE)[0]))
tables = (root / "lib/Sema/Builtins.cpp").read_text() + (root / "lib/Sema/Type.cpp").read_text()
built_in = set(re.findall(r'(?:Builtin|ParameterType)::\w+,\s+"([a-z]+)"', tables))

vim = (editors / "vim/syntax/gamec.vim").read_text()
vim_words = set(" ".join(re.findall(r"syntax keyword \w+ (.*)", vim)).split())
assert vim_words == keywords | built_in, vim_words ^ (keywords | built_in)

files = {path.name: json.loads(path.read_text()) for path in (editors / "vscode").glob("*.json")}
grammar = files[pathlib.Path(files["package.json"]["contributes"]["grammars"][0]["path"]).name]
patterns = " ".join(rule.get("match", "") for rule in grammar["patterns"])
lists = re.findall(r"\(([a-z|]+)\)", patterns)
code_words = set("|".join(lists).split("|"))
assert code_words == vim_words, code_words ^ vim_words

reference = (root / "docs/language.md").read_text()
listed = re.search(r"```keywords\n(.*?)```", reference, re.DOTALL)
assert set(listed[1].split()) == keywords - unreserved
for word in built_in:
    assert re.search(rf"`{word}[`( ]", reference), word
