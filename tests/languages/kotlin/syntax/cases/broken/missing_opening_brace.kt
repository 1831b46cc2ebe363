class A {
    fun b()
        inB()
        if (c)
            inIf()
            alsoInIf()
        }
    }

    fun d() {
        e.map it }
        inD()
    }

    fun member() {}
}
}

fun topLevel() {}
