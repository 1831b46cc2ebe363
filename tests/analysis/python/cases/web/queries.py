import sqlite3

import flask
import psycopg2
from flask import g
from flask.views import MethodView
from flask_sqlalchemy import SQLAlchemy
from psycopg2 import sql
from sqlalchemy import select, text

from .storage import Store, open_database

app = flask.Flask(__name__)
orm = SQLAlchemy(app)


@app.route("/plain")
def plain():
    name = flask.request.args["name"]
    handle = sqlite3.connect("app.db")
    handle.execute("SELECT * FROM users WHERE name = '%s'" % name)  # sql-injection
    handle.execute("SELECT * FROM users WHERE name = ?", (name,))
    handle.executescript(f"DROP TABLE {name}")  # sql-injection
    row = handle.execute("SELECT id FROM users WHERE name = :name", {"name": name}).fetchone()
    handle.execute(f"DELETE FROM users WHERE id = {row[0]}")
    with psycopg2.connect("") as server, server.cursor() as c:
        c.execute(query="SELECT " + name)  # sql-injection
        c.execute("SELECT %s", vars=[name])
        c.execute(sql.SQL("SELECT {}").format(sql.Identifier(name)))
        c.execute(sql.SQL("SELECT " + name))  # sql-injection


@app.route("/built")
def built():
    query, values = "SELECT * FROM users WHERE 1", []
    for column in ("name", "city"):
        query += f" AND {column} = ?"
        values.append(flask.request.args[column])
    open_database().execute(query, values)
    ids = flask.request.args.getlist("id")
    open_database().execute("SELECT * FROM users WHERE id IN (%s)" % ",".join("?" for _ in ids), ids)
    open_database().execute("SELECT * FROM users WHERE id IN (%s)" % ",".join("?" * len(ids)), ids)
    for column, value in flask.request.args.items():
        query += f" AND {column} = ?"
    open_database().execute(query, values)  # sql-injection


@app.route("/unknown")
def unknown_receivers():
    name = flask.request.values["name"]
    g.db.execute("PRAGMA " + name)  # sql-injection
    g.anything.execute("SELECT " + name)  # sql-injection
    g.pool.get().cursor().execute(name)  # sql-injection
    g.workflow.execute(name)


@app.route("/mapped")
def mapped():
    name = flask.request.args["name"]
    orm.session.execute(text(f"SELECT {name}"))  # sql-injection
    orm.session.execute(text("SELECT :name"), {"name": name})
    orm.session.execute(text("SELECT :name").bindparams(name=name))
    orm.session.execute(select(g.users).filter_by(name=name))


class Users(MethodView):
    store = Store()

    def get(self, name):
        return self.store.find(name)

    def post(self, name):
        return self.store.add(name)


app.add_url_rule("/users/<name>", view_func=Users.as_view("users"))


def of_tenant():
    open_database().execute("SELECT * FROM " + g.tenant)  # sql-injection
    open_database().execute("SELECT * FROM " + g.region)
