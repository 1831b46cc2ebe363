/** A project whose files have alternatives, written `«one¦other»`. With `‹one¦other›`, no other file can tell them apart. */
import type { Random } from "../../support/random.ts";
import type { TempFolder } from "../../support/temp_folder.ts";

const SOURCES: Readonly<Record<string, string>> = {
  "Api.kt": `
    package p
    import kotlin.contracts.*
    import «java.util.ArrayList¦java.util.LinkedList» as Sequence
    ‹¦/** Said twice.\n */›
    fun first(): Int { ‹return 1¦return java.util.BitSet().size()¦val = 1¦class L; return java.util.UUID(1, 2).version()› }
    fun declared(): Any = ‹1¦StringBuilder("long")¦object : Runnable { override fun run() {} }›
    fun unknown(a: Missing) {}
    fun unknown(a: Absent, b: Int) {}
    fun escaping() = run { class Local { fun of(a: Missing) = «1¦"one"» }; Local() }
    class Twice
    class Twice
    fun overloaded(a: «Int¦Long¦Any») {}
    fun inferred() = «1¦"text"¦Sequence<Int>()»
    val property = «1.0¦listOf(1)»
    val lazily by lazy { «1¦'c'» }
    val computed get() = «1¦"a"»
    val typed: Int get() = ‹1¦"abc".length›
    const val LIMIT = «1¦2¦3L»
    fun defaulted(a: Int = 0«¦, b: Int = 1») {}
    fun isText(a: Any?): Boolean {
      contract { returns(true) implies (a «is String¦!= null») }
      return a is String
    }
    typealias Alias = «String¦StringBuilder»
    «¦@JvmName("renamed")» fun named() {}`,
  "Shapes.kt": `
    package p
    annotation class Sized(val size: Long)
    interface Shape { fun area(): Int «¦= 0¦{ return 0 }» }
    expect fun platform(a: Any = «1¦"x".length»)
    open class Box<«¦out »T>(val item: T) {
      init { ‹¦println(java.time.Duration.ZERO)› }
      constructor(a: T, b: Missing) : this(a) { ‹¦println(a)› }
      @JvmField var size: Int = 0
      var width: Int = 0
        set(value) { «field = value¦println(value)» }
      «¦private »fun hidden() {}
    }
    enum class Kind { A { override fun f() { ‹¦println()› } }«¦, B»; open fun f() {} }`,
  "Inferred.kt": `
    package p
    ‹¦import java.util.StringJoiner¦import java.util.concurrent.Phaser as Gate›
    «import java.sql.Date¦import java.util.Date¦import java.util.Date as Day»
    fun dated(a: Date) = ‹1¦listOf(1).size¦run { class Hidden; Hidden().hashCode() }›
    fun relayed() = kept.«count()¦name()»
    private val kept = object { fun count() = ‹1¦"a".length›; fun name() = "" }
    val listed = ‹listOf("a")¦"a,b".split(",")›
    val deferred by lazy { ‹1¦2 + 3› }
    val declared: Any = ‹1¦"text"›
    fun nullable() = «"a"¦"a".takeIf { true }¦System.getenv("a")»
    fun <A, B> either(a: A, b: B) = «a¦b»
    fun argument() = «listOf(1)¦listOf("")¦listOf(1) as List<*>»
    class Outer { class Inner { fun deep() = «1¦1L»; val same get() = ‹1¦2› } }`,
  "Tool.java": `
    package p;
    public class Tool {
      static void first() { ‹¦int unused = 1; // Longer.\n› }
      public static final int SIZE = «1¦2»;
      @Deprecated(since = "«1¦2»") public static void old() {}
      public static void unknown(Missing a) {}
      public static «int¦String» result() { throw new Error(); }
    }`,
  "Uses.kt": `
    package p
    class Square : Shape
    actual fun platform(a: Any) {}
    @Sized(LIMIT + Tool.SIZE) fun use(a: Any?, alias: Alias, box: Box<String>) {
      unknown(null); unknown(null, 1); Tool.unknown(null); Tool.old(); Box("", null); Twice()
      println(escaping().of(null))
      overloaded(1); defaulted(); named(); box.hidden(); box.width = box.size; Kind.B.f(); println(alias.length)
      println(inferred()); println(property); println(lazily); println(computed); println(Tool.result())
      if (isText(a)) println(a.length)
      dated(null); println(relayed()); println(listed); println(deferred); println(either(1, "")); nullable().length
      println(argument()[0]); println(Outer.Inner().deep()); println(Outer.Inner().same); println(declared)
      println(extra() + typed + first())
      ‹¦java.util.Random().nextInt()›
    }`,
};

const CHOICE = /[«‹]([^»›]*)[»›]/g;

interface Choice {
  readonly file: string;
  readonly offset: number;
  readonly options: readonly string[];
  /** Whether changing it leaves every other file's facts as they are. */
  readonly isPrivate: boolean;
  chosen: number;
}

/** The project, written into a folder's `in`. */
export class EditedProject {
  readonly choices: readonly Choice[] = Object.entries(SOURCES).flatMap(([file, text]) =>
    Array.from(text.matchAll(CHOICE), ({ 0: whole, 1: options, index: offset }) => (
      { file, offset, options: options.split("¦"), isPrivate: whole.startsWith("‹"), chosen: 0 }
    ))
  );

  constructor(private readonly folder: TempFolder) {
    for (const file of Object.keys(SOURCES)) this.#write(file);
  }

  /** Takes another of a choice's options. */
  change(choice: Choice, random: Random): void {
    choice.chosen = (choice.chosen + 1 + random.int(choice.options.length - 1)) % choice.options.length;
    this.#write(choice.file);
  }

  #write(file: string): void {
    const text = SOURCES[file].replace(CHOICE, (_whole, _options, offset) => {
      const { options, chosen } = this.choices.find((each) => each.file === file && each.offset === offset)!;
      return options[chosen];
    });
    this.folder.write(`in/${file}`, text);
  }
}
