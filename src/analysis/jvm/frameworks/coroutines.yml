# Where flow through kotlinx.coroutines cannot be told from names alone, as when its jar is absent.
extensions:
  - addsTo: { pack: trapline/java, extensible: summaryModel }
    # deno-fmt-ignore
    data:
      - ["kotlinx.coroutines.flow", "FlowKt", false, "flow", "", "", "Argument[0].Parameter[0].Element", "ReturnValue.Element", "value", "manual"]
      - ["kotlinx.coroutines.flow", "FlowKt", false, "channelFlow", "", "", "Argument[0].Parameter[0].Element", "ReturnValue.Element", "value", "manual"]
      - ["kotlinx.coroutines.flow", "FlowKt", false, "callbackFlow", "", "", "Argument[0].Parameter[0].Element", "ReturnValue.Element", "value", "manual"]
      - ["kotlinx.coroutines.flow", "FlowCollector", true, "emit", "", "", "Argument[0]", "Argument[this].Element", "value", "manual"]
      - ["kotlinx.coroutines.channels", "SendChannel", true, "send", "", "", "Argument[0]", "Argument[this].Element", "value", "manual"]
      - ["kotlinx.coroutines.channels", "SendChannel", true, "trySend", "", "", "Argument[0]", "Argument[this].Element", "value", "manual"]
      - ["kotlinx.coroutines.channels", "ReceiveChannel", true, "receive", "", "", "Argument[this].Element", "ReturnValue", "value", "manual"]
      - ["kotlinx.coroutines.flow", "StateFlowKt", false, "MutableStateFlow", "", "", "Argument[0]", "ReturnValue.Element", "value", "manual"]
      - ["kotlinx.coroutines.flow", "StateFlow", true, "getValue", "", "", "Argument[this].Element", "ReturnValue", "value", "manual"]
      - ["kotlinx.coroutines.flow", "MutableStateFlow", true, "setValue", "", "", "Argument[0]", "Argument[this].Element", "value", "manual"]
      - ["kotlinx.coroutines", "BuildersKt", false, "withContext", "", "", "Argument[1].ReturnValue", "ReturnValue", "value", "manual"]
      - ["kotlinx.coroutines", "CoroutineScopeKt", false, "coroutineScope", "", "", "Argument[0].ReturnValue", "ReturnValue", "value", "manual"]
      - ["kotlinx.coroutines", "TimeoutKt", false, "withTimeoutOrNull", "", "", "Argument[1].ReturnValue", "ReturnValue", "value", "manual"]
