passed_on = "further.passed_on"
