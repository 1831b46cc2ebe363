value = "outer.uncle.value"
