import json
import os

from django import forms
from django.db import connection, connections
from django.db.models.expressions import RawSQL
from django.views.generic import TemplateView

from shop.models import Item


def search(req):
    term = req.GET.get("q")
    Item.objects.raw(f"SELECT * FROM item WHERE name = '{term}'")  # sql-injection
    Item.objects.raw("SELECT * FROM item WHERE name = %s", [term])
    Item.objects.filter(name=term).order_by("id").extra(where=["name = '%s'" % term])  # sql-injection
    Item.objects.extra(where=["name = %s"], params=[term])
    Item.objects.annotate(rank=RawSQL(term, []))  # sql-injection
    Item.objects.annotate(rank=RawSQL("rank(%s)", (term,)))
    with connection.cursor() as c:
        c.execute("SELECT " + json.loads(req.body)["column"])  # sql-injection
        c.execute("SELECT %s", [req.POST["column"]])
        c.execute(f"SELECT {Item.objects.get(name=term).id}")
        c.execute(f"SELECT {req.user.id}")
    connections["other"].cursor().execute(req.META["HTTP_X_QUERY"])  # sql-injection


def item(request, name, page):
    os.system("find " + name)  # command-injection
    os.system(f"head -{page}")


def year(request, year, topic):
    os.system("cal " + year)
    os.system("man " + topic)  # command-injection


class Report(TemplateView):
    def get(self, request, title):
        os.system("report " + title)  # command-injection
        os.system("report " + self.kwargs["title"])  # command-injection

    def get_context_data(self):
        os.system("report " + self.request.GET["kind"])  # command-injection


def unrouted(request):
    os.system(request.POST["command"])  # command-injection


class Lookup(forms.Form):
    host = forms.CharField()


def look_up(request):
    form = Lookup(request.POST)
    if form.is_valid():
        os.system("dig " + form.cleaned_data["host"])  # command-injection
    os.system("dig " + Lookup(data=request.GET).cleaned_data["host"])  # command-injection
    os.system(f"echo {Item(name=request.GET['name']).id}")
