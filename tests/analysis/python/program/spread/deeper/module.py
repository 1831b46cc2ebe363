value = "spread.deeper.module.value"
