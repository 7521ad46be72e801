"""A client of `gamec lsp`. As `lsp_client.py GAMEC`, it prints where Hex is defined."""
import json
import subprocess
import sys
from typing import Any

CAPABILITIES: object = {"textDocument": {
    "hover": {"contentFormat": ["markdown", "plaintext"]},
    "rename": {"prepareSupport": True},
    "publishDiagnostics": {"relatedInformation": True},
    "documentSymbol": {"hierarchicalDocumentSymbolSupport": True,
                       "symbolKind": {"valueSet": list(range(1, 27))}},
    "completion": {"completionItemKind": {"valueSet": list(range(1, 26))}}}}


class Client:
    def __init__(self, program: str = "gamec", *options: str, **params: object) -> None:
        """`params` are those of `initialize`."""
        self.server = subprocess.Popen([program, "lsp", "--stdio", *options],
                                       stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        assert self.server.stdin and self.server.stdout
        self.input, self.output = self.server.stdin, self.server.stdout
        self.count = 0
        self.problems: dict[str, Any] = {}
        self.greeting = self.ask("initialize", {"capabilities": CAPABILITIES, **params})

    def write(self, data: bytes) -> None:
        self.input.write(data)
        self.input.flush()

    def write_body(self, body: bytes) -> None:
        self.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))

    def tell(self, method: str, params: object, **more: object) -> None:
        message = {"jsonrpc": "2.0", "method": method, "params": params, **more}
        self.write_body(json.dumps(message, ensure_ascii=False).encode())

    def read(self) -> Any:
        length = int(self.output.readline().split(b":")[1])
        self.output.readline()
        message = json.loads(self.output.read(length))
        if "method" in message:
            self.problems[message["params"]["uri"]] = message["params"]["diagnostics"]
        return message

    def ask(self, method: str, params: object) -> Any:
        self.count += 1
        self.tell(method, params, id=self.count)
        while (message := self.read()).get("id") != self.count:
            pass
        return message.get("error") or message["result"]

    def open(self, uri: str, text: str) -> None:
        self.problems.pop(uri, None)
        self.tell("textDocument/didOpen", {"textDocument": {"uri": uri, "text": text}})

    def close_file(self, uri: str) -> None:
        self.tell("textDocument/didClose", {"textDocument": {"uri": uri}})

    def problems_of(self, uri: str) -> Any:
        while uri not in self.problems:
            self.read()
        return self.problems.pop(uri)

    def ask_at(self, method: str, uri: str, line: int, character: int, **more: object) -> Any:
        return self.ask("textDocument/" + method, {
            "textDocument": {"uri": uri}, "position": {"line": line, "character": character},
            **more})

    def close(self) -> None:
        assert self.ask("shutdown", None) is None
        self.tell("exit", None)
        self.output.read()
        assert self.server.wait() == 0


if __name__ == "__main__":
    client = Client(sys.argv[1])
    client.open("untitled:1", "import hex;\ngame G = Hex;")
    print(client.ask_at("definition", "untitled:1", 1, 10)[0]["uri"].replace("%20", " "))
    client.close()
