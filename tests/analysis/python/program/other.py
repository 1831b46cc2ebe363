value = "other.value"
