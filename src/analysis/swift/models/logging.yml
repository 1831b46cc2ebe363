# What writes to a log or the console. lower/unified_log.ts has the privacy rules of Apple's loggers.
extensions:
  - addsTo: { pack: trapline/swift, extensible: sinkModel }
    # deno-fmt-ignore
    data:
      - ["Swift", "", true, "print|debugPrint|dump", "", "", "Argument[0..]", "cleartext-logging", "manual"]
      - ["Swift", "", true, "fatalError|assertionFailure|preconditionFailure", "", "", "Argument[0]", "cleartext-logging", "manual"]
      - ["Swift", "", true, "assert|precondition", "", "", "Argument[1]", "cleartext-logging", "manual"]
      - ["Foundation", "", true, "NSLog|NSLogv", "", "", "Argument[0..]", "cleartext-logging", "manual"]
      - ["Foundation", "", true, "NSException", "", "", "Argument[1..2]", "cleartext-logging", "manual"]
      - ["Foundation", "NSException", true, "raise", "", "", "Argument[1..2]", "cleartext-logging", "manual"]
      - ["Foundation", "StandardStream", true, "write", "", "", "Argument[0]", "cleartext-logging", "manual"]
      - ["Darwin", "", true, "printf|vprintf|dprintf|vdprintf|fprintf|vfprintf|puts|fputs|perror|syslog|vsyslog", "", "", "Argument[0..]", "cleartext-logging", "manual"]
      - ["os", "", true, "os_log|os_signpost", "", "", "Argument[0..]", "cleartext-logging", "manual"]
      - ["os", "OSSignposter", true, "emitEvent|beginInterval|endInterval", "", "", "Argument[0..]", "cleartext-logging", "manual"]
      # os.Logger, swift-log, XCGLogger, SwiftyBeaver and the many loggers like them
      - ["Logging", "*Logger|*Log|*Logging|LogFile|LogManager|SwiftyBeaver", true, "log|trace|verbose|debug|info|notice|warn|warning|error|severe|fault|critical|fatal|v|d|i|w|e", "", "", "Argument[0..]", "cleartext-logging", "manual"]
      - ["Logging", "*Logger", true, "subscript", "(metadataKey)", "", "Argument[1]", "cleartext-logging", "manual"]
      - ["CocoaLumberjack", "", true, "DDLogVerbose|DDLogDebug|DDLogInfo|DDLogWarn|DDLogError", "", "", "Argument[0]", "cleartext-logging", "manual"]
      - ["FirebaseCrashlytics", "Crashlytics", true, "log|setCustomValue", "", "", "Argument[0..]", "cleartext-logging", "manual"]
      - ["FirebaseCrashlytics", "", true, "CLSLogv|CLSNSLogv", "", "", "Argument[0..]", "cleartext-logging", "manual"]
      - ["Sentry", "SentrySDK", true, "capture", "(message)", "", "Argument[0]", "cleartext-logging", "manual"]
      # Functions without code in the sources, by their names
      - ["*", "", true, "log|logging|logfile|logMessage|logVerbose|logDebug|logInfo|logWarn|logWarning|logError|debugLog", "", "", "Argument[0..]", "cleartext-logging", "manual"]
  - addsTo: { pack: trapline/swift, extensible: sourceModel }
    # deno-fmt-ignore
    data:
      - ["Darwin", "", true, "getpass|readpassphrase", "", "", "ReturnValue", "secret", "manual"]
