struct Login { var user: String; var note: String }
struct Account { let name: String; let password: String }
struct Guarded: CustomStringConvertible {
    let password: String
    var description: String { "Guarded" }
}
final class Session {
    var user = ""
    var note: String
    init(note: String) { self.note = note }
    convenience init(wrapping text: String) { self.init(note: "<\(text)>") }
    var summary: String { "\(user): \(note)" }
    func report() { print(note) } // finding
    var watched = "" { didSet { print(watched) } } // finding
    subscript(index: Int) -> String { note }
}
protocol Output { func put(_ text: String) }
struct Screen: Output { func put(_ text: String) { print(text) } } // finding
struct Nowhere: Output { func put(_ text: String) {} }
class Base { func put(_ text: String) {} }
class Loud: Base { override func put(_ text: String) { print(text) } } // finding
class Unused: Base { override func put(_ text: String) { print(text) } }
enum Mode { case password, basic(user: String, password: String) }
enum Settings { static var note = "" }
extension String {
    func logged() { print(self) } // finding
    var shouted: String { uppercased() }
}

func fields(password: String) {
    var login = Login(user: "ann", note: "")
    let before = login
    login.note = password
    print(login.user)
    print(login.note) // finding
    print(login) // finding
    print(before)
    print(login[keyPath: \Login.note]) // finding
    print(login[keyPath: \.user])
    print([login].map(\.note)) // finding
    print([login].map(\.user))
    Settings.note = password
    print(Settings.note) // finding
    password.logged()
    print(password.shouted) // finding
}

func printing(account: Account, guarded: Guarded, accounts: [Account]) {
    print(account) // finding
    print("\(accounts)") // finding
    print(account.name)
    print(guarded)
    dump(guarded) // finding
}

func objects(password: String) {
    let session = Session(wrapping: password)
    let alias = session
    print(session)
    dump(session) // finding
    print(session.user)
    print(session.summary) // finding
    print(session[0]) // finding
    session.report()
    alias.watched = password
    print(Session(note: "plain").summary)
}

func dispatch(password: String, output: any Output) {
    output.put(password)
    let base: Base = Loud()
    base.put(password)
}

func modes(mode: Mode) {
    print(Mode.password)
    if case let .basic(user, value) = mode {
        print(user)
        print(value) // finding
    }
}

final class Form {
    private var typed = ""
    func changed(password: String) { typed = password }
    func submitted() { print(typed) } // finding
}
