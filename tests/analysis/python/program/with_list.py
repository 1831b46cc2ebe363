__all__ = ["listed"]
__all__ += ["_added"]

listed = "with_list.listed"
unlisted = "with_list.unlisted"
_added = "with_list._added"
