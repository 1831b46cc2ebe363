# The methods of the standard libraries whose flow is not what their signatures suggest.
extensions:
  - addsTo: { pack: trapline/java, extensible: summaryModel }
    # deno-fmt-ignore
    data:
      # These fill an argument.
      - ["java.lang", "System", false, "arraycopy", "", "", "Argument[0].Element", "Argument[2].Element", "value", "manual"]
      - ["kotlin.collections", "ArraysKt", false, "copyInto", "", "", "Argument[0].Element", "Argument[1].Element", "value", "manual"]
      - ["kotlin.collections", "ArraysKt", false, "copyInto", "", "", "Argument[1]", "ReturnValue", "value", "manual"]
      - ["java.io", "InputStream", true, "read", "(byte[])", "", "Argument[this]", "Argument[0]", "taint", "manual"]
      - ["java.io", "InputStream", true, "read", "(byte[],int,int)", "", "Argument[this]", "Argument[0]", "taint", "manual"]
      - ["java.io", "Reader", true, "read", "(char[])", "", "Argument[this]", "Argument[0]", "taint", "manual"]
      - ["java.io", "Reader", true, "read", "(char[],int,int)", "", "Argument[this]", "Argument[0]", "taint", "manual"]
      - ["java.io", "InputStream", true, "transferTo", "", "", "Argument[this]", "Argument[0]", "taint", "manual"]
      - ["kotlin.io", "ByteStreamsKt", false, "copyTo", "", "", "Argument[0]", "Argument[1]", "taint", "manual"]
      - ["kotlin.io", "TextStreamsKt", false, "copyTo", "", "", "Argument[0]", "Argument[1]", "taint", "manual"]
      # These only compare with their second argument.
      - ["kotlin.collections", "CollectionsKt", false, "minus", "", "", "Argument[0].Element", "ReturnValue.Element", "value", "manual"]
      - ["kotlin.collections", "SetsKt", false, "minus", "", "", "Argument[0].Element", "ReturnValue.Element", "value", "manual"]
      - ["kotlin.sequences", "SequencesKt", false, "minus", "", "", "Argument[0].Element", "ReturnValue.Element", "value", "manual"]
      - ["kotlin.collections", "CollectionsKt", false, "subtract", "", "", "Argument[0].Element", "ReturnValue.Element", "value", "manual"]
      - ["kotlin.collections", "CollectionsKt", false, "intersect", "", "", "Argument[0].Element", "ReturnValue.Element", "value", "manual"]
      - ["kotlin.collections", "CollectionsKt", false, "minusElement", "", "", "Argument[0].Element", "ReturnValue.Element", "value", "manual"]
      - ["kotlin.collections", "MapsKt", false, "minus", "", "", "Argument[0].MapKey", "ReturnValue.MapKey", "value", "manual"]
      - ["kotlin.collections", "MapsKt", false, "minus", "", "", "Argument[0].MapValue", "ReturnValue.MapValue", "value", "manual"]
      - ["kotlin.text", "StringsKt", false, "removePrefix", "", "", "Argument[0]", "ReturnValue", "taint", "manual"]
      - ["kotlin.text", "StringsKt", false, "removeSuffix", "", "", "Argument[0]", "ReturnValue", "taint", "manual"]
      - ["kotlin.text", "StringsKt", false, "removeSurrounding", "", "", "Argument[0]", "ReturnValue", "taint", "manual"]
      - ["kotlin.text", "StringsKt", false, "substringBefore", "", "", "Argument[0,2]", "ReturnValue", "taint", "manual"]
      - ["kotlin.text", "StringsKt", false, "substringAfter", "", "", "Argument[0,2]", "ReturnValue", "taint", "manual"]
      - ["kotlin.text", "StringsKt", false, "substringBeforeLast", "", "", "Argument[0,2]", "ReturnValue", "taint", "manual"]
      - ["kotlin.text", "StringsKt", false, "substringAfterLast", "", "", "Argument[0,2]", "ReturnValue", "taint", "manual"]
      - ["kotlin.text", "StringsKt", false, "split", "", "", "Argument[0]", "ReturnValue", "taint", "manual"]
      # These are maps, though their signatures do not say so.
      - ["java.util", "Properties", true, "setProperty", "", "", "Argument[0]", "Argument[this].MapKey", "value", "manual"]
      - ["java.util", "Properties", true, "setProperty", "", "", "Argument[1]", "Argument[this].MapValue", "value", "manual"]
      - ["java.util", "Properties", true, "getProperty", "", "", "Argument[this].MapValue", "ReturnValue", "value", "manual"]
      - ["java.util", "Properties", true, "getProperty", "", "", "Argument[1]", "ReturnValue", "value", "manual"]
      # A collector may make a collection or a string.
      - ["java.util.stream", "Stream", true, "collect", "(Collector)", "", "Argument[this].Element", "ReturnValue.Element", "value", "manual"]
      - ["java.util.stream", "Stream", true, "collect", "(Collector)", "", "Argument[this].Element", "ReturnValue", "taint", "manual"]
      # A continuation hands its value to whoever suspended.
      - ["kotlin.coroutines", "ContinuationKt", false, "suspendCoroutine", "", "", "Argument[0].Parameter[0].Element", "ReturnValue", "value", "manual"]
      - ["kotlinx.coroutines", "CancellableContinuationKt", false, "suspendCancellableCoroutine", "", "", "Argument[0].Parameter[0].Element", "ReturnValue", "value", "manual"]
      - ["kotlin.coroutines", "ContinuationKt", false, "resume", "", "", "Argument[1]", "Argument[0].Element", "value", "manual"]
      # A failed Result holds its exception.
      - ["kotlin", "Result", false, "exceptionOrNull", "", "", "Argument[this].SyntheticField[kotlin.Result.exception]", "ReturnValue", "value", "manual"]
      - ["kotlin", "Result$Companion", false, "failure", "", "", "Argument[0]", "ReturnValue.SyntheticField[kotlin.Result.exception]", "value", "manual"]
      - ["kotlin", "ResultKt", false, "onFailure", "", "", "Argument[0].SyntheticField[kotlin.Result.exception]", "Argument[1].Parameter[0]", "value", "manual"]
      - ["kotlin", "ResultKt", false, "onFailure", "", "", "Argument[0]", "ReturnValue", "value", "manual"]
      - ["kotlin", "ResultKt", false, "getOrElse", "", "", "Argument[0].SyntheticField[kotlin.Result.exception]", "Argument[1].Parameter[0]", "value", "manual"]
      - ["kotlin", "ResultKt", false, "getOrElse", "", "", "Argument[0].Element", "ReturnValue", "value", "manual"]
      - ["kotlin", "ResultKt", false, "getOrElse", "", "", "Argument[1].ReturnValue", "ReturnValue", "value", "manual"]
      - ["kotlin", "ResultKt", false, "fold", "", "", "Argument[0].Element", "Argument[1].Parameter[0]", "value", "manual"]
      - ["kotlin", "ResultKt", false, "fold", "", "", "Argument[0].SyntheticField[kotlin.Result.exception]", "Argument[2].Parameter[0]", "value", "manual"]
      - ["kotlin", "ResultKt", false, "fold", "", "", "Argument[1..2].ReturnValue", "ReturnValue", "value", "manual"]
      - ["kotlin", "ResultKt", false, "recover", "", "", "Argument[0].SyntheticField[kotlin.Result.exception]", "Argument[1].Parameter[0]", "value", "manual"]
      - ["kotlin", "ResultKt", false, "recover", "", "", "Argument[0].Element", "ReturnValue.Element", "value", "manual"]
      - ["kotlin", "ResultKt", false, "recover", "", "", "Argument[1].ReturnValue", "ReturnValue.Element", "value", "manual"]
      # A property that delegates to another calls its reference.
      - ["kotlin", "PropertyReferenceDelegatesKt", false, "getValue", "", "", "Argument[1]", "Argument[0].Parameter[0]", "value", "manual"]
      - ["kotlin", "PropertyReferenceDelegatesKt", false, "getValue", "", "", "Argument[0].ReturnValue", "ReturnValue", "value", "manual"]
      # CodeQL's rows leave the second argument to its queries.
      - ["java.io", "File", false, "File", "", "", "Argument[0..1]", "Argument[this]", "taint", "manual"]
      # These write to a buffer, or leave out what they search for.
      - ["kotlin.collections", "CollectionsKt", false, "joinTo", "", "", "Argument[0,2..4,6]", "Argument[1]", "taint", "manual"]
      - ["kotlin.collections", "CollectionsKt", false, "joinTo", "", "", "Argument[0].Element", "Argument[7].Parameter[0]", "value", "manual"]
      - ["kotlin.collections", "CollectionsKt", false, "joinTo", "", "", "Argument[7].ReturnValue", "Argument[1]", "taint", "manual"]
      - ["kotlin.collections", "CollectionsKt", false, "joinTo", "", "", "Argument[1]", "ReturnValue", "value", "manual"]
      - ["kotlin.text", "StringsKt", false, "replace", "(String,String,String,boolean)", "", "Argument[0,2]", "ReturnValue", "taint", "manual"]
