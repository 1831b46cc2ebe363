import Foundation
import os.log

enum Log {
    static let logger = Logger(subsystem: "app", category: "any")
    static func open(_ message: String) { logger.info("\(message, privacy: .public)") } // finding
    static func closed(_ message: String) { logger.info("\(message)") }
    static func debug(_ message: @autoclosure () -> String) { os_log("%{private}@", message()) }
}

struct Payload: Encodable { let user: String; let note: String }
struct Wrapper<Value> { let inner: Value; func get() -> Value { inner } }

actor Store {
    private var items: [String: String] = [:]
    func keep(_ value: String, for key: String) { items[key] = value }
    func value(for key: String) -> String? { items[key] }
}

final class Client {
    static let shared = Client(apiKey: "k-1")
    private let apiKey: String
    private let host = "example.com"
    var onEvent: ((String) -> Void)?
    var handlers: [(String) -> Void] = []
    lazy var header: String = { "Bearer " + apiKey }()

    init(apiKey: String) { self.apiKey = apiKey }

    func request() throws {
        var request = URLRequest(url: URL(string: "https://\(host)")!)
        request.setValue(header, forHTTPHeaderField: "Authorization")
        print(request.url!)
        print(request.allHTTPHeaderFields ?? [:]) // finding
        let body = try JSONEncoder().encode(Payload(user: "ann", note: apiKey))
        print(String(data: body, encoding: .utf8) ?? "") // finding
        print(body.count)
        request.httpBody = body
        print(String(decoding: request.httpBody!, as: UTF8.self)) // finding
        URLSession.shared.dataTask(with: request) { [weak self] data, response, error in
            guard let self = self else { return }
            print(response, error, self.host)
            print(self.apiKey) // finding
        }.resume()
    }

    func fire() {
        onEvent = { print($0) } // finding
        onEvent?(apiKey)
        handlers.append { print($0) } // finding
        for handler in handlers { handler(apiKey) }
    }
}

func wrappers(password: String, store: Store) async {
    Log.open(password)
    Log.closed(password)
    Log.debug(password)
    print(Wrapper(inner: password).get()) // finding
    print(Wrapper(inner: "plain").get())
    await store.keep(password, for: "a")
    print(await store.value(for: "a") ?? "") // finding
    let message: String
    if password.isEmpty { message = "none" } else { message = "is " + password }
    print(message) // finding
    let masked = "***" + password.suffix(2)
    print(masked)
    let isValid = password.count > 8 && password.contains("!")
    print("valid: \(isValid)")
    print(password.contains("!"), password.filter(\.isNumber).count, type(of: password))
}

struct Event { let note: String }

func observers(password: String, others: [(Event) -> Void]) {
    var counters: [(Int) -> Void] = []
    counters.append { (count: Int) in print(count) }
    for other in others { other(Event(note: password)) }
}

func constantKeys(password: String) {
    let user = "user", note = "note"
    var fields = [user: "ann", note: password]
    print(fields[user]!)
    print(fields[note]!) // finding
    fields.removeValue(forKey: note)
    print(fields)
}
