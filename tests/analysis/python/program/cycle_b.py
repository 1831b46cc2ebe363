from cycle_a import early as from_a

value = "cycle_b.value"
