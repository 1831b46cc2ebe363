import other

value = "plain.value"
_private = "plain._private"
replaced = "plain.replaced, at first"
print(replaced)
replaced = "plain.replaced, at last"
