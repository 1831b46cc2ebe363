package library;

/** Java code that the Kotlin code calls. */
public final class Isbn {
    private Isbn() {}

    public static String normalize(String isbn) {
        return isbn.replace("-", "").trim();
    }
}
