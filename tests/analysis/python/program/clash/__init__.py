name = "clash.name, the attribute"
