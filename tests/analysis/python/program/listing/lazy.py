"""Only `__all__` asks for this module."""
