"""Each `print` shows one value that has come through imports. `../program.record` is what CPython prints."""
import plain
print(plain.value)
print(plain._private)
print(plain.replaced)
print(plain.other)
print(plain.other.value)

import plain as renamed
print(renamed.value)

from plain import value, replaced as also_renamed
print(value)
print(also_renamed)

from other import value
print(value)

import outer.inner.leaf
print(outer)
print(outer.value)
print(outer.inner.value)
print(outer.inner.leaf.value)
print(outer.inner.leaf.from_parent)
print(outer.inner.leaf.from_uncle)

import outer.inner.leaf as leaf
print(leaf)
print(leaf.value)

from outer import uncle, re_exported, tool
print(uncle)
print(re_exported)
print(tool)

listed = hidden = unlisted = _underscored = "main's own"
from with_list import *
print(listed)
print(unlisted)
print(_added)
from without_list import *
print(hidden)
print(_underscored)
print(passed_on)
from listing import *
print(lazy)
print(borrowed)

import spread.part
from spread.deeper import module
print(spread)
print(spread.part.value)
print(module.value)

from clash import name, alone
print(name)
print(alone)
import clash.name
print(clash.name)
print(clash.name.value)

import twin
print(twin.value)

import cycle_a
print(cycle_a.from_b)
print(cycle_a.cycle_b.from_a)

import state
state.injected = "set by main"
print(state.read())
state.configure()
print(state.configured)
print(state.Holder.value)
print(state.Holder().get())


def local():
    from outer.inner import leaf as inside
    import other
    print(inside.value)
    print(identity(other).value)


def identity(module):
    return module


local()
