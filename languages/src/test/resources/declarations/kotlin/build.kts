plugins { kotlin("jvm") }
val port = 8080
println(port)
fun serve() {}
