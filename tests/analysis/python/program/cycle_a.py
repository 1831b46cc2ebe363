early = "cycle_a.early"
import cycle_b
from cycle_b import value as from_b
