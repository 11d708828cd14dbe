@file:JvmName("Lamps")
package room.`fun`

import room.wiring.*
import kotlin.time.Duration as Span

typealias Listener<T> = suspend T.(Int) -> Unit
const val VOLTS = 230
@Deprecated("Use Lamp", level = DeprecationLevel.HIDDEN)
fun interface Candle { fun burn() }

@Suppress("unused")
data class Lamp<in T> @Inject
internal constructor(val watts: Map<Int, T> = mapOf<Int, T>(), private var id: Long, colour: Int) :
    Light(watts), wiring.Plug<T> by socket, () -> Unit where T : Any {
    var level: Int = if (id > 0) 1
        else 2
        private set
    val data by lazy { "${"}"} ${'$'}{" }
    val value: Boolean
        @JvmName("on") get() = level > 0
    init { check(id > 0) }
    constructor(id: Long) : this(mapOf(), id, 0)
    override fun toString() =
        """ } ${ """x""" } """
    protected abstract operator fun <R> get(index: R): R
    companion object {
        fun plain() = object : Light {}
    }
    private companion object Key { val init = 1 }
}

enum class Switch(val on: Boolean) { ON(true) { override fun flip() = OFF }, OFF(false), ; open fun flip() = ON }
inline fun <T> Lamp<T>?.`dim it`(level: Int, done: () -> Unit = {}): Unit = Unit
val <T> List<T>.brightest: T get() = first()
context(Logger)
internal expect fun wire()
actual object Mains
