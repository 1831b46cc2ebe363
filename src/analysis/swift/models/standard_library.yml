# How values pass through the standard library and Foundation. A row for the type * holds for any receiver.
extensions:
  - addsTo: { pack: trapline/swift, extensible: summaryModel }
    # deno-fmt-ignore
    data:
      # Text and bytes
      - ["Swift", "", true, "String|Substring|NSString|NSMutableString|NSAttributedString|AttributedString|Character|Data|NSData|NSNumber", "", "", "Argument[0..]", "ReturnValue", "taint", "manual"]
      - ["Swift", "", true, "Int|Int32|Int64|UInt|UInt32|UInt64|Double|Float|Decimal|getVaList|min|max|NSLocalizedString", "", "", "Argument[0..]", "ReturnValue", "taint", "manual"]
      - ["Foundation", "", true, "URL|NSURL|URLComponents|URLQueryItem|NSError|URLCredential", "", "", "Argument[0..]", "ReturnValue", "taint", "manual"]
      - ["Swift", "String|NSString", true, "localizedStringWithFormat", "", "", "Argument[0..]", "ReturnValue", "taint", "manual"]
      - ["Swift", "*", true, "description|debugDescription|localizedDescription|rawValue|stringValue|string|text|utf8|utf16|unicodeScalars|utf8CString|utf8String|cString|bytes", "", "", "Argument[this]", "ReturnValue", "taint", "manual"]
      - ["Swift", "*", true, "lowercased|uppercased|capitalized|trimmingCharacters|padding|substring|split|components|data|base64EncodedString|base64EncodedData", "", "", "Argument[this]", "ReturnValue", "taint", "manual"]
      - ["Foundation", "*", true, "addingPercentEncoding|removingPercentEncoding|absoluteString|query|userInfo|formatted", "", "", "Argument[this]", "ReturnValue", "taint", "manual"]
      - ["Swift", "*", true, "appending|appendingFormat|appendingPathComponent|joined", "", "", "Argument[this,0..3]", "ReturnValue", "taint", "manual"]
      - ["Foundation", "*", true, "replacingOccurrences|replacingCharacters|replacing", "", "", "Argument[this,1]", "ReturnValue", "taint", "manual"]
      - ["Swift", "String", true, "append|insert|write|replaceSubrange", "", "", "Argument[0..1]", "Argument[this]", "taint", "manual"]
      - ["Foundation", "URLComponents", true, "url", "", "", "Argument[this]", "ReturnValue", "taint", "manual"]
      - ["Foundation", "URLRequest|NSMutableURLRequest", true, "setValue|addValue", "", "", "Argument[0]", "Argument[this].Field[allHTTPHeaderFields]", "value", "manual"]
      - ["Foundation", "JSONEncoder|PropertyListEncoder|JSONSerialization", true, "encode|data|jsonObject", "", "", "Argument[0]", "ReturnValue", "taint", "manual"]
      - ["Swift", "*", true, "withCString|withUnsafeBytes|withUnsafeBufferPointer", "", "", "Argument[this]", "Argument[0].Parameter[0]", "value", "manual"]
      - ["Swift", "", true, "withVaList|withUnsafePointer|withUnsafeBytes", "", "", "Argument[0]", "Argument[1].Parameter[0]", "value", "manual"]
      - ["Swift", "*", true, "withCString|withUnsafeBytes|withUnsafeBufferPointer|sync|withLock", "", "", "Argument[0].ReturnValue", "ReturnValue", "value", "manual"]
      # Collections
      - ["Swift", "", true, "Array|Set|ArraySlice|ContiguousArray|NSArray|Dictionary|NSDictionary|Optional", "", "", "Argument[0]", "ReturnValue", "value", "manual"]
      - ["Swift", "*", true, "first|last|randomElement|min|max|removeFirst|removeLast|popLast|popFirst|remove|next", "", "", "Argument[this].Element", "ReturnValue", "value", "manual"]
      - ["Swift", "*", true, "filter|sorted|reversed|shuffled|prefix|suffix|dropFirst|dropLast|drop|lazy|makeIterator|get|unsafelyUnwrapped", "", "", "Argument[this]", "ReturnValue", "value", "manual"]
      - ["Swift", "*", true, "union|merging", "", "", "Argument[this,0]", "ReturnValue", "value", "manual"]
      - ["Swift", "*", true, "append|insert|add", "", "", "Argument[0]", "Argument[this].Element", "value", "manual"]
      - ["Swift", "*", true, "append|insert", "(contentsOf)", "", "Argument[0].Element", "Argument[this].Element", "value", "manual"]
      - ["Swift", "*", true, "updateValue|setObject", "", "", "Argument[0]", "Argument[this].MapValue", "value", "manual"]
      - ["Swift", "Array|Dictionary|Set|String", true, "removeAll", "", "", "Argument[this].WithoutElement", "Argument[this]", "value", "manual"]
      - ["Swift", "*", true, "values", "", "", "Argument[this]", "ReturnValue.Element", "taint", "manual"]
      - ["Swift", "*", true, "keys", "", "", "Argument[this].MapKey", "ReturnValue.Element", "value", "manual"]
      - ["Swift", "*", true, "enumerated", "", "", "Argument[this].Element", "ReturnValue.Element.Field[1]", "value", "manual"]
      - ["Swift", "", true, "zip", "", "", "Argument[0].Element", "ReturnValue.Element.Field[0]", "value", "manual"]
      - ["Swift", "", true, "zip", "", "", "Argument[1].Element", "ReturnValue.Element.Field[1]", "value", "manual"]
      - ["Swift", "*", true, "forEach|map|compactMap|flatMap|filter|first|contains|allSatisfy|sorted|removeAll", "", "", "Argument[this].Element", "Argument[0].Parameter[0]", "value", "manual"]
      - ["Swift", "*", true, "map|compactMap|flatMap", "", "", "Argument[0].ReturnValue", "ReturnValue.Element", "value", "manual"]
      - ["Swift", "Optional|Result", true, "map|flatMap", "", "", "Argument[this]", "Argument[0].Parameter[0]", "value", "manual"]
      - ["Swift", "Optional|Result", true, "map|flatMap", "", "", "Argument[0].ReturnValue", "ReturnValue", "value", "manual"]
      - ["Swift", "*", true, "mapValues|compactMapValues", "", "", "Argument[this]", "Argument[0].Parameter[0]", "taint", "manual"]
      - ["Swift", "*", true, "mapValues|compactMapValues", "", "", "Argument[0].ReturnValue", "ReturnValue.MapValue", "value", "manual"]
      - ["Swift", "*", true, "reduce", "", "", "Argument[this].Element", "Argument[1].Parameter[1]", "value", "manual"]
      - ["Swift", "*", true, "reduce", "", "", "Argument[0]", "Argument[1].Parameter[0]", "value", "manual"]
      - ["Swift", "*", true, "reduce", "", "", "Argument[1].ReturnValue", "ReturnValue", "value", "manual"]
      - ["Swift", "*", true, "reduce", "(into)", "", "Argument[1].Parameter[0]", "ReturnValue", "value", "manual"]
      # Concurrency
      - ["Swift", "", true, "Task", "", "", "Argument[0].ReturnValue", "ReturnValue.Field[value]", "value", "manual"]
      - ["Swift", "Task", true, "detached", "", "", "Argument[0].ReturnValue", "ReturnValue.Field[value]", "value", "manual"]
      - ["Swift", "MainActor", true, "run", "", "", "Argument[0].ReturnValue", "ReturnValue", "value", "manual"]
  - addsTo: { pack: trapline/swift, extensible: neutralModel }
    # deno-fmt-ignore
    data:
      - ["Swift", "*", "count|isEmpty|length|hashValue|hash|startIndex|endIndex|indices|hasPrefix|hasSuffix|starts|elementsEqual", "", "summary", "manual"]
      - ["Foundation", "*", "range|firstIndex|lastIndex|index|distance|compare|caseInsensitiveCompare|rangeOfCharacter|lengthOfBytes", "", "summary", "manual"]
  - addsTo: { pack: trapline/swift, extensible: barrierModel }
    # deno-fmt-ignore
    data:
      - ["CryptoKit", "*", true, "seal|authenticationCode|signature|deriveKey|publicKey", "", "", "ReturnValue", "concealed", "manual"]
