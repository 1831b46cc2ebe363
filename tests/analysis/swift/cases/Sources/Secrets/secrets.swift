let apiKey = "k-123456"
func loadPassword() -> String { read("file") }

func sources(field: UITextField, passwordField: UITextField, request: Request, credentials: Credentials) {
    print(apiKey) // finding
    print(loadPassword()) // finding
    let accessToken = field.text
    print(accessToken) // finding
    print(field.text)
    print(passwordField.text) // finding
    print(passwordField.frame)
    print(request.clientSecret) // finding
    print(credentials) // finding
    print(credentials.user)
    print(ProcessInfo.processInfo.environment["DB_PASSWORD"]) // finding
    print(ProcessInfo.processInfo.environment["HOME"])
    print(UserDefaults.standard.string(forKey: "password")) // finding
    print(request.headers["Authorization"]) // finding
}

func labelled(password text: String) { print(text) } // finding
