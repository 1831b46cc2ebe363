# A line of its own.
x = (1 +  # In a broken statement.
y = 2  # After a statement.
