import sqlite3


def open_database():
    return sqlite3.connect("app.db")


class Store:
    def __init__(self):
        self.handle = open_database()

    def find(self, name):
        return self.handle.execute(f"SELECT * FROM users WHERE name = '{name}'")  # sql-injection

    def add(self, name):
        self.handle.execute("INSERT INTO users VALUES (?)", [name])
