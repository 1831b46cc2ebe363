import sqlite3
from contextlib import closing


def open_database():
    return sqlite3.connect("app.db")


class Store:
    def __init__(self):
        self.handle = open_database()

    def find(self, name):
        with closing(self.handle.cursor()) as c:
            c.execute(name)  # sql-injection
        return self.handle.execute(f"SELECT * FROM users WHERE name = '{name}'")  # sql-injection

    def add(self, name):
        self.handle.execute("INSERT INTO users VALUES (?)", [name])
