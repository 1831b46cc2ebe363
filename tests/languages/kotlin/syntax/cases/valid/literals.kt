val numbers = f(1_000L, 0xFFuL, 0b1u, 1.5e-3, .5f, 1e3, 1f, 1.inc(), 0xE+1)
val characters = f('a', '\'', '\u0041', '"', '\\')
val text = f("", "a\t\$b\u0041\"", "$", "$1", "/* a */")
val templates = "a$b$c.d${e("$f" + { })}$this$`g h`"
val raw = """a\n"$b""""
val dollars = f($$"$a$$b$$$c${d}$${e}", $$$"""$$a$$$b""")
val `a name` = größe + 𝒳 /* a /* nested */ comment */
