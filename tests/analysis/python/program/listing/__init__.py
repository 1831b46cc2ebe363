from .lender import *

__all__ = ["lazy"] + lender.__all__
