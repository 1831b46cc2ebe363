#if DEBUG
@Tag(1) func f<T>(a: T) where T: P {
  if let b = a, #available(iOS 1, *) { "\(b)" }
  switch a { default: let k = \T.c }
}
#endif
