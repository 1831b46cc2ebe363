"""Lists, for each file of the standard library, where CPython sees some kinds of node, and the scope of each name."""
import ast
import json
import os
import runpy
import symtable
import sys

parsed_files = runpy.run_path(os.path.join(os.path.dirname(__file__), "library_files.py"))["parsed_files"]
TABLES = {
    "Call": "call_exprs", "Attribute": "attribute_exprs", "Subscript": "subscript_exprs", "Compare": "compare_exprs",
    "IfExp": "conditional_exprs", "Lambda": "lambda_exprs", "Name": "name_exprs", "BinOp": "binary_exprs",
    "UnaryOp": "unary_exprs", "Starred": "starred_exprs", "Dict": "dict_exprs", "Return": "return_stmts",
    "Assign": "assign_stmts", "AugAssign": "augmented_assign_stmts", "NamedExpr": "assign_exprs",
    "Await": "await_exprs", "Yield": "yield_exprs", "Raise": "raise_stmts", "Assert": "assert_stmts",
}


def nodes(tree, lines):
    """Before 3.12 the parts of an f-string have no exact place."""
    column = lambda line, offset: len(lines[line - 1].encode()[:offset].decode().encode("utf-16-le")) // 2
    pending = [tree]
    for node in pending:
        if not isinstance(node, ast.JoinedStr):
            pending += ast.iter_child_nodes(node)
        if type(node).__name__ in TABLES:
            start, end = column(node.lineno, node.col_offset), column(node.end_lineno, node.end_col_offset)
            yield f"{TABLES[type(node).__name__]} {node.lineno}:{start + 1}-{node.end_lineno}:{end}"


def local_variables(table):
    for inner in table.get_children():
        if inner.get_type() == "function" and inner.get_name() not in ("lambda", "listcomp", "setcomp", "dictcomp", "genexpr"):
            # A private name is mangled, and its spelling is lost.
            names = (symbol.get_name() for symbol in inner.get_symbols() if symbol.is_local() and not symbol.is_global())
            yield from (f"{inner.get_name()}:{inner.get_lineno()} {name}" for name in names if "__" not in name)
        yield from local_variables(inner)


described = {}
for path, text, tree in parsed_files(sys.argv[1]):
    try:
        table = symtable.symtable(text, path, "exec")
    except SyntaxError:
        continue
    described[path] = {"nodes": list(nodes(tree, text.split("\n"))), "locals": list(local_variables(table))}
json.dump({"tables": list(TABLES.values()), "files": described}, sys.stdout)
