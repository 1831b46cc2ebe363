"""Flow through the constructs of the language."""
import functools
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import dataclass
from os import system as run

from flask import request

latest = None
history = []


def text():
    return request.args["text"]


def same(value):
    return value


def second(first, other="true"):
    return other


def calls():
    run(same(text()))  # command-injection
    run(same("true"))
    run(second(text()))
    run(second("true", text()))  # command-injection
    run(second(other=text(), first="true"))  # command-injection
    run(second(first=text()))
    pair = (text(), "true")
    run(second(*pair))
    run(second(*reversed(pair)))  # command-injection
    options = {"first": text(), "other": "true"}
    run(second(**options))
    options["other"] = text()
    run(second(**options))  # command-injection


def gathers(*words, **named):
    run(words[0])  # command-injection
    run(named["command"])  # command-injection


def gathering():
    gathers(text(), command=text())


def collections():
    bad, good = text(), "true"
    run(bad)  # command-injection
    run(good)
    bad, good = good, bad
    run(bad)
    table = {"bad": text(), "good": "true"}
    run(table["bad"])  # command-injection
    run(table["good"])
    run(table.get("good"))
    for key, value in table.items():
        run(key)
        run(value)  # command-injection
    table["bad"] = "true"
    run(table["bad"])
    head, *rest = ["true", text()]
    run(head)
    run(rest[0])  # command-injection
    for index, word in enumerate(rest):
        run(index)
        run(word)  # command-injection
    run([word.upper() for word in rest][0])  # command-injection
    run({word: "true" for word in rest}["a"])
    run(dict(a=text(), b="true")["b"])
    if (found := text()) != "":
        run(found)  # command-injection
    match {"kind": "true", "words": [text()]}:
        case {"kind": kind, "words": [word]}:
            run(kind)
            run(word)  # command-injection


def control():
    value = text()
    try:
        value = "true"
    finally:
        pass
    run(value)
    for _ in range(2):
        run(value)  # command-injection
        value = text()
    while True:
        value = "true"
        break
    run(value)
    run(text() and "true")
    run(None or text())  # command-injection
    try:
        raise ValueError(text())
    except ValueError as error:
        run(str(error))  # command-injection
    try:
        number = text()
        number = int(number)
    except ValueError:
        return
    else:
        run(f"sleep {number}")
    return
    run(text())


def closures():
    value = text()
    kept = "true"

    def inner():
        run(value)  # command-injection

    def change():
        nonlocal kept
        kept = text()

    inner()
    run(kept)
    change()
    run(kept)  # command-injection
    run((lambda: value)())  # command-injection
    run((lambda ignored: "true")(value))


def apply(function, value):
    return function(value)


def function_values():
    run(apply(same, text()))  # command-injection
    run(apply(lambda _: "true", text()))
    handlers = {"a": handled}
    handlers[text()](text())


def handled(command):
    run(command)  # command-injection


def remember():
    global latest
    latest = text()
    history.append(text())


def recall():
    run(latest)  # command-injection
    run(history[-1])  # command-injection


def lines():
    yield "true"
    yield text()


@contextmanager
def borrowed():
    yield text()


def generators():
    for line in lines():
        run(line)  # command-injection
    with borrowed() as value:
        run(value)  # command-injection


def logged(function):
    @functools.wraps(function)
    def wrapper(*args, **kwargs):
        return function(*args, **kwargs)

    return wrapper


@logged
def decorated(command):
    run(command)  # command-injection


@logged
def decorated_and_safe(command):
    run(command)


def in_thread(command):
    run(command)  # command-injection


def in_pool(label, command):
    run(label)
    run(command)  # command-injection


def indirectly():
    decorated(text())
    decorated_and_safe("true")
    threading.Thread(target=in_thread, args=(text(),)).start()
    ThreadPoolExecutor().submit(in_pool, "true", text())


class Job:
    shared = "true"

    def __init__(self, command, label="true"):
        self.command = command
        self.label = label

    @property
    def line(self):
        return self.command

    @line.setter
    def line(self, value):
        self.command = value

    def render(self):
        return self.command

    @classmethod
    def of(cls, command):
        return cls(command)

    @staticmethod
    def wrap(command):
        return f"({command})"

    def __call__(self):
        return self.command


class QuietJob(Job):
    def __init__(self, command):
        super().__init__(command)

    def render(self):
        return "true"


@dataclass
class Settings:
    label: str
    command: str


def objects():
    job = Job(text())
    run(job.command)  # command-injection
    run(job.label)
    run(job.line)  # command-injection
    run(job.render())  # command-injection
    run(Job.render(job))  # command-injection
    run(job())  # command-injection
    bound = job.render
    run(bound())  # command-injection
    run(getattr(job, "command"))  # command-injection
    run(Job("true").render())
    run(Job.wrap(text()))  # command-injection
    run(Job.of(text()).command)  # command-injection
    run(QuietJob(text()).command)  # command-injection
    run(QuietJob(text()).render())
    job.command = "true"
    run(job.command)
    job.line = text()
    run(job.command)  # command-injection
    run(Settings("true", text()).command)  # command-injection
    run(Settings("true", command=text()).label)


def share():
    Job.shared = text()


def use_shared():
    run(QuietJob("true").shared)  # command-injection
