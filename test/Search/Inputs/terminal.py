import os
import pty
import select
import tempfile


class Terminal:
    def __init__(self, *arguments, **environment):
        self.process, self.screen = pty.fork()
        if self.process == 0:
            os.execvpe("gamec", ["gamec", "play", *arguments],
                       dict(os.environ, TERM="xterm", **environment))
        self.unread = ""

    def until(self, text):
        while text not in self.unread:
            assert select.select([self.screen], [], [], 60)[0], self.unread
            self.unread += os.read(self.screen, 4096).decode()
        seen, self.unread = self.unread.split(text, 1)
        return seen

    def type(self, keys):
        self.until("White> ")
        os.write(self.screen, keys.encode())

    def quit(self):
        self.type("quit\r")
        assert os.waitpid(self.process, 0)[1] == 0


game = Terminal("hex", "-Dsize=3")
assert "\x1b[1;31mX" in game.until("You play White")
game.type("hi\t\r")
game.until("You might try")
game.type("\x1b[A\r")
game.until("You might try")
game.type("2\x01b\r")
game.until("b2 is taken")
game.quit()

with tempfile.NamedTemporaryFile("w", suffix=".pg") as file:
    file.write("#times t1 t2 t3\n#blackturns t1 t3\n#positions X O c d\n"
               "#blackwins\nX O\nX c\nX d\n")
    file.flush()
    game = Terminal(file.name, "--side=white")
    assert "cells: X O c d" in game.until("You play White")
    game.until("cells: X[\x1b[1;31mX\x1b[0m] O c d")
    game.quit()

game = Terminal("hex", "--timeout=0.5", NO_COLOR="1")
before = game.until("Thinking...")
assert "11 . . ." in before and "joining top to bottom" in before and "\x1b[1;" not in before
game.until("(a guess)")
game.quit()
