"""Clients that can do more or less, and clients that end."""
import subprocess

from editor import covered, run_tests, same
from lsp_client import CAPABILITIES, Client

URI = "untitled:1"
TEXT = """/// A *dot*.
shape dot { "X" }
let n = 1;
game G(k: int) { positions hub rim; let m = n; }
let n = 2;
"""


class Session:
    def __init__(self, capabilities):
        self.client = Client(capabilities=capabilities)
        self.client.open(URI, TEXT)
        self.renames = self.client.greeting["capabilities"]["renameProvider"]
        [self.problem] = self.client.problems_of(URI)
        self.hover = self.client.ask_at("hover", URI, 1, 7)["contents"]
        self.symbols = self.client.ask_at("documentSymbol", URI, 0, 0)
        self.kinds = {item["label"]: item["kind"]
                      for item in self.client.ask_at("completion", URI, 3, 45)["items"]}
        self.client.close()


def test_a_client_that_can_do_all():
    full = Session(CAPABILITIES)
    same(full.renames, {"prepareProvider": True})
    same(full.hover["kind"], "markdown")
    same([child["name"] for child in full.symbols[2]["children"]], ["k", "m"])
    same(full.symbols[0]["kind"], 23)
    same([full.kinds[name] for name in ["n", "dot", "hub"]], [21, 22, 20])
    same(full.problem["relatedInformation"][0]["location"]["range"]["start"]["line"], 2)


def test_a_client_that_says_nothing():
    for capabilities in [{}, None, {"textDocument": {"hover": 3, "rename": {"prepareSupport": 0}}}]:
        bare = Session(capabilities)
        same(bare.renames, True)
        same(bare.hover, {"kind": "plaintext", "value": "shape dot\n\na shape\n\nA *dot*."})
        same([(symbol["name"], symbol.get("containerName")) for symbol in bare.symbols],
             [("dot", None), ("n", None), ("G", None), ("k", "G"), ("m", "G"), ("n", None)])
        same(bare.symbols[1].keys(), {"name", "kind", "location"})
        same(bare.symbols[1]["location"]["uri"], URI)
        same(covered(TEXT, bare.symbols[1]["location"]["range"]), "let n = 1;")
        assert max([*bare.kinds.values(), *(symbol["kind"] for symbol in bare.symbols)]) <= 18
        assert "relatedInformation" not in bare.problem
        assert f"\n{URI}:3:5: " in bare.problem["message"], bare.problem


def test_the_first_format_is_preferred():
    for formats, kind in [(["plaintext", "markdown"], "plaintext"), (["plaintext"], "plaintext"),
                          (["other", "markdown"], "markdown"), ([], "plaintext")]:
        same(Session({"textDocument": {"hover": {"contentFormat": formats}}}).hover["kind"], kind)


def test_the_server_ends_with_its_client():
    """Its standard input stays open, and nobody waits for the client's process."""
    for start in [lambda pid: Client(processId=pid),
                  lambda pid: Client("gamec", f"--clientProcessId={pid}"),
                  lambda pid: Client("gamec", "--clientProcessId", str(pid), processId=None)]:
        with subprocess.Popen(["cat"], stdin=subprocess.PIPE) as editor:
            client = start(editor.pid)
            client.open(URI, TEXT)
            assert client.problems_of(URI)
            editor.stdin.close()
            same(client.server.wait(timeout=600), 1)
        same(Client(processId=editor.pid).server.wait(timeout=600), 1)


def test_a_number_that_names_no_process():
    for number in [None, 0, -1, 2 ** 40, "7"]:
        client = Client(processId=number)
        client.open(URI, TEXT)
        assert client.problems_of(URI)
        client.close()


run_tests(globals())
