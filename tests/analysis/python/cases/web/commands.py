import asyncio
import collections
import enum
import ipaddress
import os
import os as operating_system
import re
import shlex
import subprocess
import uuid
from os import popen
from subprocess import Popen as Process

from flask import Blueprint, Flask, abort, g, request

app = Flask(__name__)
admin = Blueprint("admin", __name__)

ALLOWED = {"uptime", "date"}
SCRIPTS = {"disk": "df -h", "memory": "free -m"}
HOST = re.compile(r"^[a-z0-9.-]+$")
ANYTHING = re.compile(r"^.+$")


@app.route("/shell")
def shells():
    host = request.args.get("host", "")
    os.system("ping " + host)  # command-injection
    operating_system.system(f"ping {host}")  # command-injection
    popen("ping %s" % host)  # command-injection
    subprocess.run("ping {}".format(host), shell=True)  # command-injection
    subprocess.check_output(args=" ".join(["ping", host]), shell=True)  # command-injection
    subprocess.getoutput(request.form["command"])  # command-injection
    Process(request.get_json()["command"], shell=True)  # command-injection
    os.system(request.headers.get("X-Run").strip().lower())  # command-injection
    os.system(request.cookies["run"][1:])  # command-injection
    os.system("cat " + request.files["upload"].filename)  # command-injection
    os.system(request.data.decode("utf-8"))  # command-injection
    os.system("ping example.org")
    os.system("echo " + request.method)


@app.route("/lists")
def lists():
    host = request.args["host"]
    subprocess.run(["ping", host])
    subprocess.run(["ping", "-c", host])
    subprocess.run(["ping"] + [host])
    subprocess.run(["ping"] + host.split())
    subprocess.run(["ping", *host.split()])
    subprocess.run(["cat"], input=host, cwd=host)
    words = ["ping"]
    words.append(host)
    words += [host]
    subprocess.run(words)
    subprocess.run(" ".join(words), shell=True)  # command-injection
    subprocess.run([host, "-l"])  # command-injection
    subprocess.run([host] + ["-l"])  # command-injection
    subprocess.run(host.split())  # command-injection
    subprocess.run(shlex.split(host))  # command-injection
    subprocess.run(["ls"], executable=host)  # command-injection
    subprocess.run(["/bin/sh", "-c", "ping " + host])  # command-injection
    script = ["bash", "-lc", host]
    subprocess.call(script)  # command-injection
    os.execvp("ping", ["ping", host])
    os.execvp(host, ["name"])  # command-injection


@app.route("/cleaned")
def cleaned():
    host = request.args["host"]
    os.system("ping " + shlex.quote(host))
    os.system(shlex.join(["ping", host]))
    os.system("ping " + " ".join(shlex.quote(word) for word in host.split()))
    os.system("ping " + " ".join(map(shlex.quote, host.split())))
    os.system("ping " + " ".join(map(str, host.split())))  # command-injection
    os.system(f"sleep {int(host)}")
    os.system(f"sleep {host:d}")
    os.system("sleep %d" % host)
    os.system(f"sleep {request.args.get('seconds', type=int)}")
    os.system(f"sleep {len(host)}")
    os.system(f"ping {ipaddress.ip_address(host)}")
    os.system(f"rm {uuid.UUID(host)}")
    os.system(SCRIPTS[host])
    os.system(SCRIPTS.get(host, "true"))
    os.system(SCRIPTS.get("disk", host))  # command-injection
    os.system("ping " + host.replace(";", ""))  # command-injection
    host = "localhost"
    os.system("ping " + host)


@app.route("/guarded")
def guarded():
    name = request.args["name"]
    if name in ALLOWED:
        os.system(name)
    else:
        os.system(name)  # command-injection
    if name in ("a", "b") or name == "c":
        os.system(name)
    if name in SCRIPTS.keys() and request.method == "GET":
        os.system(name)
    if name in ALLOWED or request.method == "GET":
        os.system(name)  # command-injection
    if name.isalnum():
        os.system("id " + name)
    if name.startswith("ls"):
        os.system(name)  # command-injection
    if HOST.match(name):
        os.system("ping " + name)
    if re.fullmatch(r"\w+", name) is not None:
        os.system("id " + name)
    if re.match(r"\w+", name):
        os.system("id " + name)  # command-injection
    if ANYTHING.match(name):
        os.system("id " + name)  # command-injection
    if name in request.args.getlist("others"):
        os.system(name)  # command-injection
    if name:
        os.system(name)  # command-injection
    if name is not None:
        os.system(name)  # command-injection
    os.system(name if name in ALLOWED else "true")
    match name:
        case "date" | "uptime":
            os.system(name)
        case other:
            os.system(other)  # command-injection
    if name not in ALLOWED:
        abort(400)
    os.system(name)


def is_known(name):
    return name in ALLOWED


def require_known(name):
    if not is_known(name):
        raise ValueError("unknown")


@app.route("/checked")
def checked():
    name = request.args["name"]
    if is_known(name):
        os.system(name)
    require_known(name)
    os.system(name)


@admin.route("/users/<name>/<int:limit>")
def parts_of_the_address(name, limit, page=1):
    os.system("id " + name)  # command-injection
    os.system(f"head -{limit} {page}")


@app.post("/files/<path:location>")
async def later(location):
    await asyncio.create_subprocess_shell("cat " + location)  # command-injection
    await asyncio.create_subprocess_exec("cat", location)


def registered(tool):
    os.system(tool)  # command-injection


app.add_url_rule("/tools/<tool>", view_func=registered)


def never_given_a_request(command):
    os.system(command)


@app.route("/stripped")
def stripped():
    name = request.args["name"]
    os.system("id " + re.sub(r"[^a-zA-Z0-9_]", "", name))
    os.system("id " + re.sub(r"[;&]", "", name))  # command-injection
    os.system("id " + "".join(letter for letter in name if letter.isalnum()))
    try:
        ipaddress.ip_address(name)
    except ValueError:
        os.system("echo " + name)  # command-injection
        return
    os.system("ping " + name)


@app.before_request
def remember_tenant():
    g.tenant = request.headers["X-Tenant"]
    g.region = "eu"


class Tool(enum.Enum):
    DATE = "date"


Task = collections.namedtuple("Task", "label command")


@app.route("/chosen")
def chosen():
    name = request.args["name"]
    os.system(Tool(name).value)
    os.system(Task(name, "true").command)
    os.system(Task("true", command=name).command)  # command-injection


def reload(body):
    body["tool"] = request.args["tool"]


@app.route("/tested-in-place")
def tested_in_place():
    body = request.get_json()
    if body["tool"] in ALLOWED:
        os.system(body["tool"])
        os.system(body["other"])  # command-injection
        reload(body)
        os.system(body["tool"])  # command-injection
    if request.method == "GET" and request.args["tool"] not in ALLOWED:
        return
    os.system(request.args["tool"])  # command-injection
    if request.args.get("tool", "").lower() not in ALLOWED:
        return
    os.system(request.args.get("tool", "").lower())
