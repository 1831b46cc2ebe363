func same<T>(_ value: T) -> T { value }
func second(first: String = "", second: String) -> String { return second }
func show(_ items: Any...) { print(items) } // finding
func quiet(_ items: Any...) { print(items) }
func fill(_ target: inout String, with text: String) { target = text }
func lazily(_ message: @autoclosure () -> String) { print(message()) } // finding
func run(_ work: (String) -> Void, with text: String) { work(text) }
func fetch(_ text: String, completion: @escaping (Result<String, Error>) -> Void) { completion(.success(text)) }
func emit(_ text: String) { print(text) } // finding
func write(_ number: Int) { print(number) }
func write(_ text: String) {}

var shared = ""

func calls(password: String, name: String) {
    print(same(password)) // finding
    print(same(name))
    print(second(second: password)) // finding
    print(second(first: password, second: name))
    show(name, password)
    quiet(name)
    var text = ""
    fill(&text, with: password)
    print(text) // finding
    fill(&text, with: name)
    print(text)
    lazily("is \(password)")
    write(password)
    shared = password
}

func globals() { print(shared) } // finding

func closures(password: String) {
    let copy = password
    let closure = { print(copy) } // finding
    closure()
    run({ print($0) }, with: password) // finding
    run({ print($0) }, with: "plain")
    let reference = emit
    reference(password)
    func local(_ suffix: String) { print(copy + suffix) } // finding
    local("")
    fetch(password) { result in
        switch result {
        case .success(let value): print(value) // finding
        case .failure(let error): print(error)
        }
    }
    DispatchQueue.main.async { [kept = copy] in print(kept) } // finding
    Task { print(await same(copy)) } // finding
    var later = ""
    let set = { later = copy }
    set()
    print(later) // finding
}
