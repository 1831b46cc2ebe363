/** Provides the classes of a Swift database. */

import codeql.swift.elements
import codeql.swift.generated.ParentChild
