value = "clash.name.value"
