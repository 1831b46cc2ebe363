value = "spread.part.value"
