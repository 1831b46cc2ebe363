/** Provides the classes of a Python database. */

import codeql.python.elements
import codeql.python.generated.ParentChild
