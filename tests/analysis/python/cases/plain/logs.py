import getpass
import hashlib
import json
import logging
import os
import pwd
import secrets
import sys
from dataclasses import dataclass

import requests

audit = logging.getLogger(__name__)
API_KEY = os.environ["KEY"]
PASSWORD_PROMPT = "Password: "


def sinks(user, password):
    logging.info("%s logs in with %s", user, password)  # cleartext-logging
    audit.debug(f"with {password}")  # cleartext-logging
    audit.log(logging.INFO, "with " + password)  # cleartext-logging
    audit.error("failed", extra={"given": password})  # cleartext-logging
    logging.getLogger().warning(msg="with {}".format(password))  # cleartext-logging
    print(password)  # cleartext-logging
    sys.stderr.write(password.strip())  # cleartext-logging
    audit.info("%s logs in", user)


def sources(account, config, credentials):
    audit.info(API_KEY)  # cleartext-logging
    audit.info(account.password)  # cleartext-logging
    audit.info(account.get_password())  # cleartext-logging
    audit.info(config["db_password"])  # cleartext-logging
    audit.info(config.get("database", "password"))  # cleartext-logging
    audit.info(os.getenv("DB_PASSWORD"))  # cleartext-logging
    audit.info(os.environ.get("SECRET_KEY"))  # cleartext-logging
    typed = getpass.getpass(PASSWORD_PROMPT)
    audit.info(typed)  # cleartext-logging
    audit.info(PASSWORD_PROMPT)
    audit.info(account.name)
    audit.info(account.password_hash)
    audit.info(config["host"])
    audit.info(credentials.username)
    audit.info(credentials["user"])
    audit.info("the password is wrong")
    audit.info(secrets)
    audit.info(pwd.getpwuid(0))


def mask(text):
    return text[:1] + "***"


def concealed(password):
    audit.info(hashlib.sha256(password.encode()).hexdigest())
    audit.info(mask(password))
    audit.info(redact_password(password))
    masked = password[:2] + "***"
    audit.info(masked)
    audit.info(f"postgres://root:{password}@host".replace(password, "***"))
    audit.info(len(password))
    audit.info("*" * len(password))
    audit.info(password is None)
    audit.info("set" if password else "unset")
    audit.info(requests.post("https://example.org", data=password))
    audit.info(password)  # cleartext-logging
    password = mask(password)
    audit.info(password)


def starred():
    password = "********"
    audit.info(password)


@dataclass
class Login:
    user: str
    word: str


class Session:
    def __init__(self, user, password):
        self.user = user
        self.word = password
        self.logger = make_log()

    def show(self):
        self.logger.info(self.user)
        self.logger.info(self.word)  # cleartext-logging


def containers(user, password):
    form = {"user": user, "word": password}
    audit.info(form)  # cleartext-logging
    audit.info(json.dumps(form))  # cleartext-logging
    audit.info(form["user"])
    form["word"] = "hidden"
    audit.info(form)
    audit.info(Login(user, password))  # cleartext-logging
    audit.info(Login(user, password).user)
    session = Session(user, password)
    audit.info(session)
    session.show()


def removed(user, password):
    form = {"user": user, "word": password}
    form.pop("word")
    audit.info(form)


def headers(incoming):
    audit.info(incoming.headers.get("Authorization"))  # cleartext-logging
    audit.info(incoming.headers.get("Accept"))


def setting(table, name):
    return table[name]


def settings(password):
    table = {"user": "root", "word": password}
    audit.info(setting(table, "user"))
    for name in table:
        audit.info(table[name])  # cleartext-logging
