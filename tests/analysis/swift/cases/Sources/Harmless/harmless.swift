import CryptoKit

enum Keys { static let password = "user_password" }
struct Profile { var name: String; var password: String }
func redact(_ text: String) -> String { text.prefix(1) + "…" }

func harmless(password: String, passwordHash: String, hasPassword: Bool, secret: Bool, client: Client) {
    print("password")
    print(passwordHash, hasPassword, secret)
    print(password.count, password.isEmpty, password.hasPrefix("a"), password != "")
    print(SHA256.hash(data: Data(password.utf8)))
    print(password.sha256())
    print(redact(password))
    print(String(repeating: "*", count: password.count))
    print(password.map { _ in "*" }.joined())
    print("url \(password)".replacingOccurrences(of: password, with: "***"))
    print(Keys.password)
    print(client.login(password))
    print(client.resetPassword())
    client.login(password) { response in print(response) }
    var apiKey = password
    apiKey = "<redacted>"
    print(apiKey)
}

func scrubbed(profile: Profile) {
    var copy = profile
    copy.password = "***"
    print(copy)
    print(copy.password)
}
