enum Failure: Error { case rejected(String), timeout(Int) }

func branches(password: String, flag: Bool, optional: String?) {
    var text = password
    print(text) // finding
    text = "nothing"
    print(text)
    if flag { text = password }
    print(text) // finding
    print(flag ? password : "") // finding
    print(password == "x" ? "yes" : "no")
    print(optional ?? password) // finding
    let chosen = if flag { password } else { "" }
    print(chosen) // finding
    let switched = switch flag { case true: "a"; case false: password }
    print(switched) // finding
    if false { print(password) }
    print("a" + password.lowercased() + "b") // finding
    print("length " + password.count.description)
}

func unwrapping(password: String?, any: Any) {
    if let value = password { print(value) } // finding
    if let password { print(password) } // finding
    if case .some(let value) = password { print(value) } // finding
    print(password!) // finding
    print(password as Any) // finding
    print(password is String)
    guard let value = password as? NSString else {
        print("missing")
        return
    }
    print(value) // finding
}

func loops(password: String, names: [String]) {
    var last = ""
    for name in names {
        print(last) // finding
        last = name + password
    }
    var text = ""
    outer: while names.isEmpty {
        repeat {
            text = password
            continue outer
        } while true
        print(password)
    }
    print(text) // finding
}

func cases(password: String, number: Int) {
    var text = ""
    switch number {
    case 0:
        text = password
        fallthrough
    case 1:
        print(text) // finding
    case 2, 3 where number > 1:
        print(text)
    default:
        break
    }
}

func check(_ text: String) throws { throw Failure.rejected(text) }

func errors(password: String) {
    do {
        try check(password)
    } catch Failure.timeout(let seconds) {
        print(seconds)
    } catch Failure.rejected(let reason) {
        print(reason) // finding
    } catch {
        print("failed: \(error)") // finding
    }
    do { try check("plain") } catch { print(error) }
}

func deferred(password: String) {
    var text = ""
    defer { print(text) } // finding
    print(text)
    text = password
}

func stops(password: String, flag: Bool) {
    var text = ""
    if flag {
        text = password
        fatalError("stop")
    }
    print(text)
}

func configurations(password: String) {
    var text = ""
    #if DEBUG
    text = password
    #else
    text = "hidden"
    #endif
    print(text) // finding
}
