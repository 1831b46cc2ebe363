a.b[1:](*"c")
f"{a!r}"
[{}, (x for x in a)]
lambda: -1 + 2 < 3
async def f(): (y := (yield)) if a else await a
