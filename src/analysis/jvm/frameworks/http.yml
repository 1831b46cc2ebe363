# OkHttp, http4k, kotlinx.html and jsoup.
extensions:
  - addsTo: { pack: trapline/java, extensible: sourceModel }
    # deno-fmt-ignore
    data:
      - ["org.http4k.core", "Request", true, "query", "", "", "ReturnValue", "remote", "manual"]
      - ["org.http4k.core", "Request", true, "queries", "", "", "ReturnValue", "remote", "manual"]
      - ["org.http4k.core", "Request", true, "getUri", "", "", "ReturnValue", "remote", "manual"]
      - ["org.http4k.core", "HttpMessage", true, "bodyString", "", "", "ReturnValue", "remote", "manual"]
      - ["org.http4k.core", "HttpMessage", true, "headerValues", "", "", "ReturnValue", "remote", "manual"]
      - ["org.http4k.core.body", "FormBodyKt", false, "form", "(Request,String)", "", "ReturnValue", "remote", "manual"]
      - ["org.http4k.routing", "ExtensionsKt", false, "path", "", "", "ReturnValue", "remote", "manual"]
  - addsTo: { pack: trapline/java, extensible: sinkModel }
    # deno-fmt-ignore
    data:
      - ["org.http4k.core", "Response", true, "body", "", "", "Argument[0]", "html-response", "manual"]
      - ["org.http4k.core", "Response", true, "header", "", "", "Argument[1]", "header-value", "manual"]
      - ["okhttp3", "Request$Builder", true, "url", "", "", "Argument[0]", "request-forgery", "manual"]
      - ["kotlinx.html", "Unsafe", true, "unaryPlus", "", "", "Argument[0]", "html-injection", "manual"]
      - ["kotlinx.html", "Unsafe", true, "raw", "", "", "Argument[0]", "html-injection", "manual"]
      - ["org.jsoup", "Jsoup", false, "connect", "", "", "Argument[0]", "request-forgery", "manual"]
  - addsTo: { pack: trapline/java, extensible: barrierModel }
    # deno-fmt-ignore
    data:
      - ["okhttp3", "HttpUrl$Builder", false, "addQueryParameter", "", "", "ReturnValue", "fixed-host", "manual"]
      - ["okhttp3", "HttpUrl$Builder", false, "addEncodedQueryParameter", "", "", "ReturnValue", "fixed-host", "manual"]
      - ["okhttp3", "HttpUrl$Builder", false, "setQueryParameter", "", "", "ReturnValue", "fixed-host", "manual"]
      - ["okhttp3", "HttpUrl$Builder", false, "addPathSegment", "", "", "ReturnValue", "fixed-host", "manual"]
      - ["okhttp3", "HttpUrl$Builder", false, "addPathSegments", "", "", "ReturnValue", "fixed-host", "manual"]
      - ["org.jsoup", "Jsoup", false, "clean", "", "", "ReturnValue", "html-injection", "manual"]
