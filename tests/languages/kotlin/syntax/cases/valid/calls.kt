val arguments = f(a, name = b, *c, rest = *d,)
val chain = a.b(c)(d)[e, f].g { }
val lambdas = f({ -> }, { a, b: (A) -> B, -> }, { (a, _): P, c -> }, { a }, { (a) })
val labelled = f label@{ return@label this@Outer }
val anonymous = f(fun(a) = a, fun A.(): B { }, named@ fun() {})
val objects = f(object : A(1), B by c { val d = 1 }, object {})
val annotated = @A(1) f(@B b) @C { }
@A([1, 2,]) val collection = suspend { }
