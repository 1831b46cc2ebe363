value = "outer.inner.value"
