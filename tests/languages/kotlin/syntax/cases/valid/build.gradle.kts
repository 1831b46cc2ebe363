import a.B

plugins { kotlin("jvm") version "2.4.0" apply false }
val main by getting { a = b }
val size: Int get() = 1
fun helper() { a() }
for (a in b) c += a
