/** Provides the classes of a Go database. */

import codeql.go.elements
import codeql.go.generated.ParentChild
