import cgi
import socket
from http.server import BaseHTTPRequestHandler
from subprocess import *
from urllib.parse import parse_qs, urlparse


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        query = parse_qs(urlparse(self.path).query)
        check_output(query["command"][0], shell=True)  # command-injection
        check_output("echo " + self.server_version, shell=True)

    def do_POST(self):
        call(self.rfile.read(10).decode(), shell=True)  # command-injection


def script():
    call(cgi.FieldStorage().getvalue("command"), shell=True)  # command-injection


def listen():
    peer, address = socket.socket().accept()
    call(peer.recv(100), shell=True)  # command-injection


def shadowed(call):
    call(cgi.FieldStorage().getvalue("command"))


def application(environ, start_response):
    call(environ["QUERY_STRING"], shell=True)  # command-injection


def prompt():
    call("ls " + input("Folder: "), shell=True)  # command-injection
