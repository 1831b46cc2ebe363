"""No attribute has this name."""
