import os

extension Logger { static let network = Logger(subsystem: "app", category: "network") }

func messages(password: String, pinCode: Int, given: Logger) {
    let logger = Logger(subsystem: "app", category: "auth")
    logger.info("is \(password)")
    logger.info("is \(password, privacy: .auto)")
    logger.info("is \(password, privacy: .private)")
    logger.info("is \(password, privacy: .private(mask: .hash))")
    logger.info("is \(password, privacy: .sensitive)")
    logger.info("is \(password, privacy: .public)") // finding
    logger.log(level: .error, "is \(password, align: .left(columns: 9), privacy: .public)") // finding
    logger.error("\(password.count, privacy: .public) \(password)")
    logger.debug("is \(pinCode)") // finding
    logger.debug("is \(pinCode, privacy: .private)")
    given.fault("is \(password)")
    Logger.network.notice("is \(password)")
    Logger.network.notice("is \(password, privacy: .public)") // finding
}

func formats(password: String, name: String, pinCode: Int) {
    os_log("is %@", password)
    os_log("is %{private}@", log: .default, type: .info, password)
    os_log("is %{public}@", log: .default, type: .info, password) // finding
    os_log("%{public}@ 100%% %@", name, password)
    os_log(.info, "%@ %{public}s", name, password) // finding
    os_log("is %d", pinCode) // finding
    os_log("is %{private}d", pinCode)
    os_log("is \(password)")
    os_log("is \(password, privacy: .public)") // finding
}
