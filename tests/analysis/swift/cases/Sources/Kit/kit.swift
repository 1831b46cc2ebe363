public enum Audit {
    public static func record(_ text: String) { print(text) } // finding
    public static func count(_ text: String) { print(text.count) }
}
