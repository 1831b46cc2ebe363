from django.contrib.auth.decorators import login_required
from django.urls import path, re_path

from . import pages

urlpatterns = [
    path("search/", pages.search),
    path("items/<str:name>/<int:page>/", login_required(pages.item)),
    re_path(r"^years/(?P<year>\d{4})/(?P<topic>.+)/$", pages.year),
    path("reports/<title>/", pages.Report.as_view()),
]
