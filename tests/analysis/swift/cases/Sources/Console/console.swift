import Foundation

func console(password: String, name: String) {
    print(name, password) // finding
    Swift.print(password) // finding
    debugPrint(password) // finding
    NSLog("%@", password) // finding
    NSLogv("%@", getVaList([password])) // finding
    fputs(password, stderr) // finding
    FileHandle.standardError.write(password.data(using: .utf8)!) // finding
    assert(!password.isEmpty, "empty")
    assert(name.isEmpty, password) // finding
    DDLogInfo("is \(password)") // finding
    var text = ""
    print(password, to: &text)
    print(text) // finding
    FileHandle(forWritingAtPath: name)?.write(Data(password.utf8))
    catalog.info(password)
    fatalError(#"is \#(password)"#) // finding
}

struct Printer {
    func print(_ text: String) { _ = text }
    func run(password: String) { print(password) }
}
