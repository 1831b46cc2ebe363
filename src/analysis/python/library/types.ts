/** What the members of libraries are, and what they return. Models name only the types on the right. */

/** Every database driver has the interface of `sqlite3`. */
const CONNECTION = "sqlite3.Connection";
/** What a cursor of any database driver is taken to be. */
export const CURSOR = "sqlite3.Cursor";
/** The module `logging` has the same functions. */
export const LOGGER = "logging.Logger";
/** Django's request, and an object that is only known by its name to be one. */
export const DJANGO_REQUEST = "django.http.HttpRequest", LIKELY_REQUEST = "django.http.LikelyRequest";
/** The bases of class-based views. */
export const DJANGO_VIEW = "django.views.View", FLASK_VIEW = "flask.views.View";
/** Where a Flask application keeps what belongs to one request. */
export const FLASK_GLOBALS = "flask.g";

const QUERY_SET = "django.db.models.QuerySet";
const DRIVERS =
  "sqlite3 sqlite3.dbapi2 psycopg2 psycopg pymysql MySQLdb mysql.connector pyodbc pymssql cx_Oracle oracledb aiosqlite asyncpg duckdb";

const TYPES: Readonly<Record<string, string>> = {
  [CONNECTION]: `${DRIVERS.replace(/ |$/g, ".connect() ")} django.db.connection django.db.connections.[]
    sqlalchemy.create_engine() sqlalchemy.orm.Session sqlalchemy.engine.Connection flask_sqlalchemy.SQLAlchemy.session
    flask_sqlalchemy.SQLAlchemy.engine ${CONNECTION}.connect() ${CONNECTION}.begin()`,
  [CURSOR]: `*.cursor() ${CONNECTION}.execute() ${CURSOR}.execute()`,
  [LOGGER]: `logging logging.root logging.getLogger() logging.LoggerAdapter ${LOGGER}.getChild() *.getLogger()
    *.get_logger() flask.Flask.logger loguru.logger`,
  "http.server.BaseHTTPRequestHandler": "http.server.SimpleHTTPRequestHandler http.server.CGIHTTPRequestHandler",
  "socket.socket":
    "socket.create_connection() socket.socket.accept.[] socketserver.BaseRequestHandler.request socketserver.StreamRequestHandler.request",
  "flask.Flask": "flask.current_app flask.app.Flask",
  "flask.Request": "flask.request flask.globals.request flask.wrappers.Request werkzeug.wrappers.Request quart.request",
  [FLASK_GLOBALS]: "flask.globals.g",
  "wtforms.StringField": "wtforms.fields.StringField wtforms.TextAreaField wtforms.HiddenField wtforms.PasswordField",
  [FLASK_VIEW]: "flask.views.MethodView flask_restful.Resource flask_restx.Resource",
  [DJANGO_REQUEST]:
    `django.http.request.HttpRequest django.core.handlers.wsgi.WSGIRequest rest_framework.request.Request
    ${DJANGO_VIEW}.request`,
  [QUERY_SET]: `*.objects django.db.models.Manager django.db.models.query.QuerySet ${QUERY_SET}.*() *.get_queryset()`,
  "django.db.models.expressions.RawSQL": "django.db.models.RawSQL",
  "sqlalchemy.text":
    "sqlalchemy.sql.expression.TextClause sqlalchemy.sql.text sqlalchemy.sql.expression.text flask_sqlalchemy.SQLAlchemy.text",
  "sqlalchemy.Select": `sqlalchemy.select() sqlalchemy.insert() sqlalchemy.update() sqlalchemy.delete()
    sqlalchemy.Select.*() sqlalchemy.text() flask_sqlalchemy.SQLAlchemy.select() ${CONNECTION}.query()`,
};

/** `a.b` is an attribute, `a.b()` a result, and `a.[]` an item. `*` is any receiver, or any member. */
export const ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries(TYPES).flatMap(([type, paths]) => paths.trim().split(/\s+/).map((path) => [path, type] as const)),
);

/** Django's many classes of view. */
export const DJANGO_VIEWS = /^(django|rest_framework)\.[\w.]*\b\w*View(Set)?$/;

/** What a variable is usually called. This counts only where nothing else is known of it. */
export const USUAL_NAMES: readonly (readonly [RegExp, string])[] = [
  [/(^|_)(log|logger|logging)$/i, LOGGER],
  [/(^|_)(cur|curs|cursor)$/i, CURSOR],
  [/(^|_)(db|database|con|conn|connection|connect|cnx|engine|session)$/i, CONNECTION],
];
