import Kit

guard let password = readLine() else { exit(1) }
Audit.record(password)
Kit.Audit.count(password)
var line = password
line = "done"
print(line)
