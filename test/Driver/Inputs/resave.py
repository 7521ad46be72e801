"""resave.py FILE [COMMENT-MARK] checks that gamec reads FILE alike in every saved form."""
import subprocess
import sys


def formula(data):
    return subprocess.run(["gamec", "-"], input=data, stdout=subprocess.PIPE, check=True).stdout


text = open(sys.argv[1], encoding="utf-8").read()
comment = sys.argv[2] + "Piet Hein’s gåde … 1942\n" if len(sys.argv) > 2 else ""
forms = {
    "UTF-8 with a mark": text.encode("utf-8-sig"),
    "UTF-16 with a mark": (comment + text).replace("\n", "\r\n").encode("utf-16"),
    "UTF-16 with none": text.encode("utf-16-be"),
    "UTF-32": text.encode("utf-32"),
    "Windows-1252": (comment + text.replace("Black wins", "Sort går")).encode("cp1252"),
    "CR": (comment + text).replace("\n", "\r").encode(),
    "blank lines and tabs": ("\n" + text.replace("\n", " \t\n\n\t")).encode(),
    "pasted": text.replace("\n", "\u00a0\n").encode(),
    "no final newline": text.rstrip().encode(),
}
clean = formula(text.encode())
for name, data in forms.items():
    assert formula(data) == clean, name
