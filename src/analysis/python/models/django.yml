# Django and its REST framework. `LikelyRequest` is a parameter that is only known to be called `request`.
extensions:
  - addsTo: { pack: trapline/python, extensible: sourceModel }
    # deno-fmt-ignore
    data:
      - ["django.http", "HttpRequest", false, "GET", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "POST", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "COOKIES", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "FILES", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "META", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "headers", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "body", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "path", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "path_info", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "content_params", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "data", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "query_params", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "resolver_match", "", "", "", "remote", "manual"]
      - ["django.http", "LikelyRequest", false, "GET", "", "", "", "remote", "manual"]
      - ["django.http", "LikelyRequest", false, "POST", "", "", "", "remote", "manual"]
      - ["django.http", "LikelyRequest", false, "COOKIES", "", "", "", "remote", "manual"]
      - ["django.http", "LikelyRequest", false, "FILES", "", "", "", "remote", "manual"]
      - ["django.http", "LikelyRequest", false, "META", "", "", "", "remote", "manual"]
      - ["django.views", "View", false, "args", "", "", "", "remote", "manual"]
      - ["django.views", "View", false, "kwargs", "", "", "", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "get_full_path", "", "", "ReturnValue", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "get_full_path_info", "", "", "ReturnValue", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "build_absolute_uri", "", "", "ReturnValue", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "read", "", "", "ReturnValue", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "readline", "", "", "ReturnValue", "remote", "manual"]
      - ["django.http", "HttpRequest", false, "readlines", "", "", "ReturnValue", "remote", "manual"]
  - addsTo: { pack: trapline/python, extensible: sinkModel }
    # deno-fmt-ignore
    data:
      - ["django.db.models", "QuerySet", false, "raw", "(raw_query)", "", "Argument[0]", "sql-injection", "manual"]
      - ["django.db.models", "QuerySet", false, "extra", "(select,where,params,tables,order_by,select_params)", "", "Argument[0,1,3,4]", "sql-injection", "manual"]
      - ["django.db.models.expressions", "", false, "RawSQL", "(sql)", "", "Argument[0]", "sql-injection", "manual"]
  - addsTo: { pack: trapline/python, extensible: barrierModel }
    # deno-fmt-ignore
    data:
      - ["django.contrib.auth.hashers", "", false, "make_password", "", "", "ReturnValue", "concealed", "manual"]
      - ["django.utils.text", "", false, "slugify", "", "", "ReturnValue", "plain-text", "manual"]
  - addsTo: { pack: trapline/python, extensible: neutralModel }
    # deno-fmt-ignore
    data:
      - ["django.db.models", "QuerySet", "*", "", "summary", "manual"]
      - ["django.contrib.auth", "", "authenticate", "", "summary", "manual"]
      - ["django.shortcuts", "", "get_object_or_404", "", "summary", "manual"]
      - ["django.shortcuts", "", "get_list_or_404", "", "summary", "manual"]
