"""Runs a program, and lists each value that it prints as FILE:LINE VALUE."""
import builtins
import os
import runpy
import sys
import types

folder = sys.argv[1]
lines = []


def note(value):
    caller = sys._getframe(1)
    text = f"<module {value.__name__}>" if isinstance(value, types.ModuleType) else value
    lines.append(f"{os.path.relpath(caller.f_code.co_filename, folder)}:{caller.f_lineno} {text}\n")


builtins.print = note
sys.path.insert(0, folder)
runpy.run_path(os.path.join(folder, "main.py"), run_name="__main__")
sys.stdout.writelines(lines)
