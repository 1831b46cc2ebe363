fun f() {
    a
    + b
    a
        && b
        ?: c
        as D
    a
        ?.b
        .c
    (a
        + b)
    a
    (b)
    a
    [b]
    a
    ++b
    a
    ::b
    a
    { b }
    a()
    { b }
    a to
        b
    f({ a
        -b })
    return
    a
}
