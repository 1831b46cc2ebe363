import a
from b import c
type T = int
class C:
    def f(x):
        global g
        g = 1; g += 1; del g
        for i in x: continue
        while x: break
        if x: return
        try: raise
        finally: assert x
with a: c
match a:
    case _: pass
print "text"
exec "code"
