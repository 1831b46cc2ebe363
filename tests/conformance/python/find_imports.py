"""Lists each import of the standard library that importlib resolves to a source file. Nothing is imported."""
import ast
import functools
import importlib.machinery
import importlib.util
import json
import os
import runpy
import sys

parsed_files = runpy.run_path(os.path.join(os.path.dirname(__file__), "library_files.py"))["parsed_files"]
root = sys.argv[1]


@functools.cache
def find(name):
    """Frozen modules are passed over, so that `os` is the file that it was frozen from."""
    parent = name.rpartition(".")[0]
    if not parent:
        return importlib.machinery.BuiltinImporter.find_spec(name) or importlib.machinery.PathFinder.find_spec(name)
    folders = find(parent) and find(parent).submodule_search_locations
    specs = (importlib.machinery.PathFinder._path_importer_cache(folder).find_spec(name) for folder in folders or [])
    return next(filter(None, specs), None)


def source_of(name):
    origin = find(name) and find(name).origin
    return origin if origin and origin.endswith(".py") else None


found = []
for path, _, tree in parsed_files(root):
    package = os.path.relpath(os.path.dirname(path), root).replace(os.sep, ".").strip(".")
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            found += [(path, alias.lineno, alias.name, source_of(alias.name)) for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            written = "." * node.level + (node.module or "")
            try:
                module = importlib.util.resolve_name(written, package)
            except ImportError:
                continue
            found.append((path, node.lineno, f"from {written}", source_of(module)))
            found += [
                (path, alias.lineno, f"from {written} import {alias.name}", source_of(f"{module}.{alias.name}"))
                for alias in node.names
            ]
json.dump([entry for entry in found if entry[3]], sys.stdout)
