package library

import java.io.File

class Covers(private val folder: File) {
    // Unsafe on purpose: a shell reads the name. The size is a number, so it is harmless.
    fun thumbnail(name: String, size: Int): ByteArray {
        val command = "convert ${File(folder, name)} -resize ${size}x$size png:-"
        return ProcessBuilder("sh", "-c", command).start().inputStream.readBytes()
    }
}
