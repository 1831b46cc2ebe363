import a.b as c
from d import e
def f[T: int](p=1):
    if p: f(k={p: 1})
    try: [p for p in c if p]
    except e as x: pass
    with c as y: pass
    match p:
        case 1 if y: pass
