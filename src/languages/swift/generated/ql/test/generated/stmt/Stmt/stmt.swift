func f() {
  defer {}
  guard a else { return }
  if a {} else {}
  outer: while a { break outer }
  repeat {} while a
  for b in a {}
  switch a { default: yield a }
  do { throw a } catch {}
}
