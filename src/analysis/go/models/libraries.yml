# Where secrets come from in Go's libraries, and how they pass through. A function with no row passes nothing on.
extensions:
  - addsTo: { pack: trapline/go, extensible: sourceModel }
    # deno-fmt-ignore
    data:
      - [net/http, Request, false, Header, "", "", ReturnValue.MapValue, secret, manual]
      - [net/http, Request, false, BasicAuth, "", "", "ReturnValue[1]", secret, manual]
      - [net/http/httputil, "", false, "DumpRequest*", "", "", ReturnValue, secret, manual]

  # `pwd` is then a folder.
  - addsTo: { pack: trapline/go, extensible: barrierModel }
    # deno-fmt-ignore
    data:
      - [os, "", false, Getwd, "", "", ReturnValue, concealed, manual]

  - addsTo: { pack: trapline/go, extensible: summaryModel }
    # deno-fmt-ignore
    data:
      - [fmt, "", false, "Sprint*|Errorf|Append*", "", "", "Argument[0..]", ReturnValue, taint, manual]
      - [fmt, "", false, "Fprint*", "", "", "Argument[1..]", "Argument[0]", taint, manual]
      - [fmt, "", false, "Sscan*", "", "", "Argument[0]", "Argument[1..]", taint, manual]
      - ["errors|github.com/pkg/errors|golang.org/x/xerrors|github.com/cockroachdb/errors", "", false, "New*|Errorf|Join|Wrap*|Unwrap|Cause|With*", "", "", "Argument[0..]", ReturnValue, taint, manual]
      - [google.golang.org/grpc/status, "", false, "Error|Errorf", "", "", "Argument[1..]", ReturnValue, taint, manual]

      - ["strings|bytes|strconv|html|net/url|encoding/hex", "", false, "*", "", "", "Argument[0]", ReturnValue, taint, manual]
      - ["strings|bytes", "", false, "Join|Map", "", "", "Argument[1]", ReturnValue, taint, manual]
      - ["strings|bytes", "", false, "Replace*", "", "", "Argument[2]", ReturnValue, taint, manual]
      - ["strings|bytes", "", false, Cut, "", "", "Argument[0]", "ReturnValue[1]", taint, manual]
      - [strings, Replacer, false, Replace, "", "", "Argument[0]", ReturnValue, taint, manual]
      - [strconv, "", false, "Append*", "", "", "Argument[1]", ReturnValue, taint, manual]
      - ["path|path/filepath", "", false, "Join|Clean|Base", "", "", "Argument[0..]", ReturnValue, taint, manual]
      - [regexp, Regexp, false, "Find*|Replace*|Split", "", "", "Argument[0..1]", ReturnValue, taint, manual]

      - ["strings|bytes|bufio|io|os|text/tabwriter", "*", false, "Write|WriteString|WriteByte|WriteRune", "", "", "Argument[0]", "Argument[receiver]", taint, manual]
      - ["encoding/json|encoding/xml|gopkg.in/yaml", Encoder, false, Encode, "", "", "Argument[0]", "Argument[receiver]", taint, manual]
      - [io, "", false, "WriteString|Copy*", "", "", "Argument[1]", "Argument[0]", taint, manual]
      - ["io|io/ioutil|bufio", "", false, "ReadAll|NopCloser|LimitReader|NewReader|NewScanner", "", "", "Argument[0]", ReturnValue, taint, manual]
      - ["strings|bytes|bufio", "Builder|Buffer|Reader|Scanner", false, "String|Bytes|Text|Next|ReadString|ReadBytes|ReadLine", "", "", "Argument[receiver]", ReturnValue, taint, manual]
      - ["strings|bytes", "Builder|Buffer", false, Reset, "", "", "Argument[receiver].WithoutElement", "Argument[receiver]", value, manual]

      - ["encoding/base64|encoding/base32", Encoding, false, "EncodeToString|DecodeString", "", "", "Argument[0]", ReturnValue, taint, manual]
      - ["encoding/base64|encoding/base32|encoding/hex", "|Encoding", false, "Encode|Decode", "", "", "Argument[1]", "Argument[0]", taint, manual]
      - [encoding/pem, "", false, EncodeToMemory, "", "", "Argument[0]", ReturnValue, taint, manual]
      - [net/url, "", false, UserPassword, "", "", "Argument[1]", ReturnValue, taint, manual]
      - [net/url, Values, false, Encode, "", "", "Argument[receiver]", ReturnValue, taint, manual]
      - [net/http, Header, false, Clone, "", "", "Argument[receiver]", ReturnValue, value, manual]

      - ["slices|golang.org/x/exp/slices", "", false, "Clone|Clip|Collect|Compact*|Delete*|Grow|Insert|Sorted*|Values", "", "", "Argument[0].Element", ReturnValue.Element, value, manual]
      - ["slices|golang.org/x/exp/slices", "", false, Concat, "", "", "Argument[0..].Element", ReturnValue.Element, value, manual]
      - ["maps|golang.org/x/exp/maps", "", false, "Clone|Values", "", "", "Argument[0]", ReturnValue, taint, manual]
      - ["maps|golang.org/x/exp/maps", "", false, Copy, "", "", "Argument[1]", "Argument[0].MapValue", taint, manual]
      - [cmp, "", false, Or, "", "", "Argument[0..]", ReturnValue, value, manual]
      - [sync, Map, false, "Store|LoadOrStore|Swap", "", "", "Argument[1]", "Argument[receiver].MapValue", value, manual]
      - [sync, Map, false, "Load*|Swap", "", "", "Argument[receiver].MapValue", ReturnValue, value, manual]
      - [sync/atomic, "Value|Pointer", false, "Store|Swap", "", "", "Argument[0]", "Argument[receiver].Element", value, manual]
      - [sync/atomic, "Value|Pointer", false, "Load|Swap", "", "", "Argument[receiver].Element", ReturnValue, value, manual]
      - ["google.golang.org/protobuf/proto|github.com/golang/protobuf/proto|github.com/gogo/protobuf/proto", "", false, Clone, "", "", "Argument[0]", ReturnValue, value, manual]

      # What these names mean in any package.
      - ["*", "*", false, "String|GoString|Error|MarshalText|MarshalJSON", "", "", "Argument[receiver]", ReturnValue, taint, manual]
      - ["*", "*", false, "String|StringValue|ToString|*TextString|MessageStringOf|Marshal*|Sprint*|Sdump", "", "", "Argument[0..]", ReturnValue, taint, manual]
