# Database drivers. The rows for sqlite3 serve every driver that follows the DB-API.
extensions:
  - addsTo: { pack: trapline/python, extensible: sinkModel }
    # deno-fmt-ignore
    data:
      - ["sqlite3", "Cursor", false, "execute", "(sql|query|operation|statement)", "", "Argument[0]", "sql-injection", "manual"]
      - ["sqlite3", "Cursor", false, "executemany", "(sql|query|operation|statement)", "", "Argument[0]", "sql-injection", "manual"]
      - ["sqlite3", "Cursor", false, "executescript", "(sql|query|operation|statement)", "", "Argument[0]", "sql-injection", "manual"]
      - ["sqlite3", "Connection", false, "execute", "(sql|query|operation|statement)", "", "Argument[0]", "sql-injection", "manual"]
      - ["sqlite3", "Connection", false, "executemany", "(sql|query|operation|statement)", "", "Argument[0]", "sql-injection", "manual"]
      - ["sqlite3", "Connection", false, "executescript", "(sql|query|operation|statement)", "", "Argument[0]", "sql-injection", "manual"]
      - ["sqlite3", "Connection", false, "exec_driver_sql", "(sql|query|operation|statement)", "", "Argument[0]", "sql-injection", "manual"]
      - ["sqlalchemy", "", false, "text", "(text)", "", "Argument[0]", "sql-injection", "manual"]
      - ["pandas", "", false, "read_sql", "(sql)", "", "Argument[0]", "sql-injection", "manual"]
      - ["pandas", "", false, "read_sql_query", "(sql)", "", "Argument[0]", "sql-injection", "manual"]
  - addsTo: { pack: trapline/python, extensible: barrierModel }
    # deno-fmt-ignore
    data:
      - ["psycopg2.sql", "", false, "Identifier", "", "", "ReturnValue", "sql-injection", "manual"]
      - ["psycopg2.sql", "", false, "Literal", "", "", "ReturnValue", "sql-injection", "manual"]
      - ["psycopg.sql", "", false, "Identifier", "", "", "ReturnValue", "sql-injection", "manual"]
      - ["psycopg.sql", "", false, "Literal", "", "", "ReturnValue", "sql-injection", "manual"]
      - ["sqlite3", "Connection", false, "escape", "", "", "ReturnValue", "sql-injection", "manual"]
      - ["sqlite3", "Connection", false, "escape_string", "", "", "ReturnValue", "sql-injection", "manual"]
      - ["sqlite3", "Cursor", false, "mogrify", "", "", "ReturnValue", "sql-injection", "manual"]
  - addsTo: { pack: trapline/python, extensible: neutralModel }
    # deno-fmt-ignore
    data:
      - ["sqlalchemy", "Select", "*", "", "summary", "manual"]
      - ["sqlite3", "Connection", "query", "", "summary", "manual"]
      - ["sqlalchemy", "", "select", "", "summary", "manual"]
      - ["sqlalchemy", "", "insert", "", "summary", "manual"]
      - ["sqlalchemy", "", "update", "", "summary", "manual"]
      - ["sqlalchemy", "", "delete", "", "summary", "manual"]
