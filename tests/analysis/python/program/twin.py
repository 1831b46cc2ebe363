value = "twin, the module"
