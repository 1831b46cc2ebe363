func arrays(password: String) {
    var list = ["a"]
    print(list)
    list.append(password)
    print(list) // finding
    print(list[0]) // finding
    print(list.count)
    print(list.joined(separator: ",")) // finding
    for each in list { print(each) } // finding
    list.forEach { print($0) } // finding
    print(list.map { $0.count })
    print(list.map { $0.uppercased() }.first ?? "") // finding
    for (index, each) in list.enumerated() {
        print(index)
        print(each) // finding
    }
    list.removeAll()
    print(list)
}

func dictionaries(password: String) {
    var fields = ["user": "ann", "note": password]
    print(fields["user"]!)
    print(fields["note"]!) // finding
    print(fields) // finding
    print(fields.keys)
    for (key, value) in fields {
        print(key)
        print(value) // finding
    }
    fields["note"] = "gone"
    print(fields)
}

func tuples(password: String) {
    let pair = (name: "ann", note: password)
    let (first, second) = pair
    print(pair.name, pair.0, first)
    print(pair.note) // finding
    print(second) // finding
}

func texts(password: String) {
    var text = "a"
    let before = text
    text.append(password)
    print(text) // finding
    print(before)
    var sum = ""
    sum += password
    print(sum) // finding
    print(String(format: "%@", password)) // finding
    print(Data(password.utf8).base64EncodedString()) // finding
    print(URL(string: "https://example.com/?p=\(password)")!.absoluteString) // finding
}
