from . import value as from_parent
from ..uncle import value as from_uncle

value = "outer.inner.leaf.value"
