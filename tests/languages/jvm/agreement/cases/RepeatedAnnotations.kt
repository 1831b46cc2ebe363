package repeated

@Repeatable
annotation class Tag(val name: String)

@JvmRepeatable(Roles::class)
annotation class Role(val level: Int)

annotation class Roles(val value: Array<Role>)

@Tag("a") @Role(1) @Tag("b") @Role(2)
class Twice {
    @Role(1) @Role(2)
    fun method(@Tag("a") @Tag("b") parameter: Int) {}
}

@Tag("a") @Role(1)
class Once
