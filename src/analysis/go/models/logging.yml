# Where Go writes to a log. docs/go.md says how rows match.
extensions:
  - addsTo: { pack: trapline/go, extensible: sinkModel }
    # deno-fmt-ignore
    data:
      - ["", "", false, "print|println", "", "", "Argument[0..]", cleartext-logging, manual]
      - [fmt, "", false, "Print*", "", "", "Argument[0..]", cleartext-logging, manual]
      - [log, "*", false, "Print*|Fatal*|Panic*|Output|SetPrefix", "", "", "Argument[0..]", cleartext-logging, manual]
      - [log, "", false, New, "", "", "Argument[1]", cleartext-logging, manual]
      - [log/syslog, Writer, false, "Emerg|Alert|Crit|Err|Warning|Notice|Info|Debug|Write", "", "", "Argument[0]", cleartext-logging, manual]

      - ["log/slog|golang.org/x/exp/slog", "|Logger", false, "Debug|Info|Warn|Error|With|WithGroup", "", "", "Argument[0..]", cleartext-logging, manual]
      - ["log/slog|golang.org/x/exp/slog", "|Logger", false, "*Context|Log|LogAttrs", "", "", "Argument[1..]", cleartext-logging, manual]

      - ["github.com/sirupsen/logrus|github.com/Sirupsen/logrus", "*", false, "Trace*|Debug*|Info*|Print*|Warn*|Error*|Fatal*|Panic*|Log|Logf|Logln|WithField|WithFields|WithError", "", "", "Argument[0..]", cleartext-logging, manual]

      - [go.uber.org/zap, "Logger|SugaredLogger", false, "Debug*|Info*|Warn*|Error*|DPanic*|Panic*|Fatal*|Log*|With|WithLazy|Named", "", "", "Argument[0..]", cleartext-logging, manual]
      - ["go.uber.org/zap|go.uber.org/zap/zapcore", CheckedEntry, false, Write, "", "", "Argument[0..]", cleartext-logging, manual]

      - ["github.com/golang/glog|k8s.io/klog", "*", false, "Info*|Warning*|Error*|Fatal*|Exit*|WithValues", "", "", "Argument[0..]", cleartext-logging, manual]

      - ["github.com/rs/zerolog|github.com/rs/zerolog/log", "Event|Context", false, "Msg|Msgf|Str|Strs|Stringer|Bytes|Hex|Interface|Any|Fields|Err|AnErr|RawJSON", "", "", "Argument[0..]", cleartext-logging, manual]
      - ["github.com/rs/zerolog|github.com/rs/zerolog/log", "|Logger", false, "Print*|Err", "", "", "Argument[0..]", cleartext-logging, manual]
      - [github.com/davecgh/go-spew/spew, "*", false, "Dump|Print*", "", "", "Argument[0..]", cleartext-logging, manual]

  # An attribute or field is logged only when a logger is given it.
  - addsTo: { pack: trapline/go, extensible: summaryModel }
    # deno-fmt-ignore
    data:
      - ["log/slog|golang.org/x/exp/slog", "", false, "Any*|String*|Group*|Int*|Uint*", "", "", "Argument[0..]", ReturnValue, taint, manual]
      - [go.uber.org/zap, "", false, "Any|Array|Binary|ByteString*|Dict|Error*|Inline|Int*|NamedError|Object*|Reflect|String*|Uint*", "", "", "Argument[0..]", ReturnValue, taint, manual]
      - [k8s.io/klog, "", false, Format, "", "", "Argument[0]", ReturnValue, taint, manual]
