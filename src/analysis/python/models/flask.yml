# Flask and Werkzeug. The parameters of views are found from their routes.
extensions:
  - addsTo: { pack: trapline/python, extensible: sourceModel }
    # deno-fmt-ignore
    data:
      - ["flask", "Request", false, "args", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "form", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "values", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "files", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "cookies", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "headers", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "data", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "json", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "stream", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "query_string", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "path", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "full_path", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "url", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "base_url", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "url_root", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "host", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "host_url", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "referrer", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "user_agent", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "view_args", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "authorization", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "environ", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "content_type", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "mimetype", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "origin", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "access_route", "", "", "", "remote", "manual"]
      - ["wtforms", "StringField", false, "data", "", "", "", "remote", "manual"]
      - ["flask", "Request", false, "get_json", "", "", "ReturnValue", "remote", "manual"]
      - ["flask", "Request", false, "get_data", "", "", "ReturnValue", "remote", "manual"]
      - ["flask_restful.reqparse", "RequestParser", false, "parse_args", "", "", "ReturnValue", "remote", "manual"]
  - addsTo: { pack: trapline/python, extensible: barrierModel }
    # deno-fmt-ignore
    data:
      - ["werkzeug.utils", "", false, "secure_filename", "", "", "ReturnValue", "plain-text", "manual"]
      - ["werkzeug.security", "", false, "generate_password_hash", "", "", "ReturnValue", "concealed", "manual"]
  - addsTo: { pack: trapline/python, extensible: summaryModel }
    # deno-fmt-ignore
    data:
      - ["flask.json", "", false, "dumps", "", "", "Argument[0]", "ReturnValue", "taint", "manual"]
      - ["flask.json", "", false, "loads", "", "", "Argument[0]", "ReturnValue", "taint", "manual"]
      - ["markupsafe", "", false, "escape", "", "", "Argument[0]", "ReturnValue", "taint", "manual"]
