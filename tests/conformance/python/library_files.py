"""The standard library's sources, parsed by CPython."""
import ast
import os
import tokenize


def parsed_files(root):
    """Yields the path, text and tree of each file that parses."""
    for folder, subfolders, names in os.walk(root):
        subfolders[:] = sorted(set(subfolders) - {"site-packages", "dist-packages"})
        for name in sorted(name for name in names if name.endswith(".py")):
            path = os.path.join(folder, name)
            try:
                with tokenize.open(path) as file:
                    text = file.read()
                yield path, text, ast.parse(text)
            except (SyntaxError, ValueError):
                continue
