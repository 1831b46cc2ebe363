re_exported = "outer.source.re_exported"
