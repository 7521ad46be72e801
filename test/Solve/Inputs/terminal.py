"""Runs a command on a terminal, presses Ctrl-C once it shows a text, and prints all it showed."""
import os
import pty
import sys

awaited, *command = sys.argv[1:]
child, terminal = pty.fork()
if child == 0:
    os.execvp(command[0], command)
shown = b""
try:
    while chunk := os.read(terminal, 4096):
        if awaited.encode() not in shown and awaited.encode() in shown + chunk:
            os.write(terminal, b"\x03")
        shown += chunk
except OSError:
    pass
os.waitpid(child, 0)
print(shown.decode().replace("\r", "\n"))
