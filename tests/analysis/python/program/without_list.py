from further import *

hidden = "without_list.hidden"
_underscored = "without_list._underscored"
unlisted = "without_list.unlisted"
del unlisted
