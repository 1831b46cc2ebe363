import Logging
import Vapor

struct Service {
    var logger = Logger(label: "service")

    mutating func run(password: String, name: String, request: Request) {
        logger.info("is \(password)") // finding
        logger.info("is \(name)")
        logger.warning("login", metadata: ["note": .string(password)]) // finding
        logger.warning("login", metadata: ["user": "\(name)"])
        logger[metadataKey: "note"] = "\(password)" // finding
        request.logger.error("is \(password)") // finding
        XCGLogger.default.debug { password } // finding
        SwiftyBeaver.verbose(password) // finding
    }
}
