value = "twin, the package"
