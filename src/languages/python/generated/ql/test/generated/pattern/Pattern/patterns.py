match 0:
    case -1 | 1 + 2j | None: pass
    case [first, *_] as whole: pass
    case {"k": _, **rest}: pass
    case int(real=math.pi): pass
