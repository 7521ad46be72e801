"""What HexGui or a tournament script does with an engine."""
import subprocess


class Engine:
    def __init__(self, *options):
        self.process = subprocess.Popen(["gamec", "htp", *options], stdin=subprocess.PIPE,
                                        stdout=subprocess.PIPE, text=True)

    def send(self, *lines):
        """In one write, so that the lines arrive together."""
        self.process.stdin.write("".join(line + "\n" for line in lines))
        self.process.stdin.flush()

    def reply(self):
        lines = []
        while (line := self.process.stdout.readline()) != "\n":
            assert line, "the engine has ended"
            lines.append(line)
        return "".join(lines).strip()

    def ask(self, command):
        self.send(command)
        reply = self.reply()
        assert reply.startswith("="), (command, reply)
        return reply[1:].strip()

    def quit(self):
        self.ask("quit")
        assert self.process.wait() == 0
