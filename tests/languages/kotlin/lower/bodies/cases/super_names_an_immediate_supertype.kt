package super_names_an_immediate_supertype

open class Grandparent {
    open fun f() {}
    open val p = 1
}

open class Parent : Grandparent()

interface Mixin {
    fun f() {}
}

class Child : Parent(), Mixin {
    override fun f() {
        super<Parent>.f()
        super<Mixin>.f()
    }

    override val p get() = super.p
}
