from .source import re_exported
from .tool import tool

value = "outer.value"
print(source.re_exported)
