__all__ = ["borrowed"]
borrowed = "listing.lender.borrowed"
