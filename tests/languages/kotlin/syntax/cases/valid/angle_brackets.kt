val call = f<A, out B<*>>(x)
val lambdaOnly = f<(A) -> B> { }
val comparison = a < b && c > (d)
val twoArguments = f(a < b, c + 1 > d)
val notAType = a < (b - 1) / 2 || c > (d)
val references = listOf(List<A>::size, A?::b, Map<A, B>?::class, ::c, a.b::c)
val inferred = f<_, A>()
val supertype = super<A>@B.c
