import { assertEquals, assertThrows } from "@std/assert";
import { JavaRegex } from "../../../src/ql/builtins/java_regex.ts";

/** An expression, a text, the text with each match marked, and the groups of a whole match, as JDK 17 gives them. */
const CASES: [string, string, string, (string | null)[]][] = [
  ["(?i)ab(?-i)c", "ABc abC", "<ABc> abC", []],
  ["a(?i)b|c", "aB C AB", "<aB> <C> AB", []],
  ["(a(?i)b)c", "aBc aBC", "<aBc> aBC", []],
  ["(?i)\u00e9[x-z]", "\u00c9Y \u00e9Y", "\u00c9Y <\u00e9Y>", []],
  ["(?iu)\u00e9", "\u00c9", "<\u00c9>", ["\u00c9"]],
  ["(?i)[^a]", "Ab", "A<b>", []],
  [".+", "a\u0085b\nc", "<a>\u0085<b>\n<c>", []],
  ["(?s).+", "a\nb", "<a\nb>", ["a\nb"]],
  ["a$", "a\n", "<a>\n", []],
  ["$", "a\r\n", "a<>\r\n<>", []],
  ["(?m)^\\w*$", "a\r\nb\n", "<a>\r\n<b>\n", []],
  ["\\Aa\\z", "a\n", "a\n", []],
  ["a\\Z", "a\n", "<a>\n", []],
  ["a*+a", "aaa", "aaa", []],
  ["(a++)(b)", "aab", "<aab>", ["aab", "aa", "b"]],
  ["(?>a|ab)c", "abc ac", "abc <ac>", []],
  ["a{2,}?", "aaaaa", "<aa><aa>a", ["aaaaa"]],
  ["\\Q.*\\E+", ".** ab", "<.**> ab", []],
  ["[\\Q]-\\E]+", "a]-", "a<]->", []],
  ["[a-z&&[^aeiou]]+", "hello", "<h>e<ll>o", []],
  ["[^a[b]]", "abc", "ab<c>", []],
  ["[]a]+", "a]b", "<a]>b", []],
  ["[\\w-.]+", "a-b.c d", "<a-b.c> <d>", []],
  ["[a-]+", "a-b", "<a->b", []],
  ["[(){}|/]+", "(){}|/", "<(){}|/>", ["(){}|/"]],
  ["a]}", "a]}", "<a]}>", ["a]}"]],
  ['\\-\\_\\"\\<\\:', '-_"<:', '<-_"<:>', ['-_"<:']],
  ["\\s+", "a \u00a0\tb", "a< >\u00a0<\t>b", []],
  ["\\h\\R", "\u00a0\r\n", "<\u00a0\r\n>", ["\u00a0\r\n"]],
  ["\\w+", "na\u00efve", "<na>\u00ef<ve>", []],
  ["(?U)\\w+", "na\u00efve", "<na\u00efve>", ["na\u00efve"]],
  ["\\b\u00ef\\w*\\b", "a\u00ef \u00efa", "a\u00ef <\u00efa>", []],
  ["\\p{Alpha}+\\p{Punct}", "\u00e9 ab!", "\u00e9 <ab!>", []],
  ["\\p{Lu}\\P{L}", "\u00c91", "<\u00c91>", ["\u00c91"]],
  ["\\p{IsLatin}+", "a\u00e9\u0436", "<a\u00e9>\u0436", []],
  ["\\p{javaJavaIdentifierStart}+", "$_\u00e91", "<$_\u00e9>1", []],
  ["\\x41\\u0042\\0103\\x{1F600}\\cA\\e", "ABC\ud83d\ude00\u0001\u001b", "<ABC\ud83d\ude00\u0001\u001b>", [
    "ABC\ud83d\ude00\u0001\u001b",
  ]],
  ["\\uD83D\\uDE00", "\ud83d\ude00", "<\ud83d\ude00>", ["\ud83d\ude00"]],
  [".", "\ud83d\ude00", "<\ud83d\ude00>", ["\ud83d\ude00"]],
  ['(?<q>["x])a\\k<q>', '"a" xa"', '<"a"> xa"', []],
  ["(a)\\11", "aa1", "<aa1>", ["aa1", "a"]],
  ["(?i)(a)\\1", "aA", "<aA>", ["aA", "a"]],
  ["(?x) a b # note\n c\\ d", "abc d", "<abc d>", ["abc d"]],
  ["(?<=a)b(?!c)", "ab abc", "a<b> abc", []],
  ["(?<!a)b", "ab cb", "ab c<b>", []],
  ["x*", "axb", "<>a<x><>b<>", []],
  ["(a*)?b", "b", "<b>", ["b", ""]],
  ["(a)|(b)", "b", "<b>", ["b", null, "b"]],
  ["[\\S&&\\D]+", "a1 b", "<a>1 <b>", []],
  ["[^\\W\\d]+", "a1_", "<a>1<_>", []],
  ["\\$\\{(.*?)\\}", "${a}${b}", "<${a}><${b}>", ["${a}${b}", "a}${b"]],
];

Deno.test("regular expressions match as Java's do", () => {
  const actual = CASES.map(([source, text]) => {
    const regex = new JavaRegex(source);
    return [source, text, regex.replaceAll(text, "<$0>"), regex.groups(text).map((group) => group ?? null)];
  });
  assertEquals(actual, CASES);
});

Deno.test("a replacement names groups as in Java", () => {
  assertEquals(new JavaRegex("(a++)(?<last>b)").replaceAll("aab", "${last}$10\\$&"), "baa0$&");
});

Deno.test("a group is refused where JavaScript would capture other text than Java", () => {
  for (const [source, text] of [["(a*)*b", "aab"], ["(?:(a)|b)*", "ab"], ["(?:(a)|b)\\1", "b"]]) {
    assertThrows(() => new JavaRegex(source).group(text, 1), Error, "is not supported");
  }
  assertEquals(new JavaRegex("(?:(a)|b)*").group("ba", 1), "a");
});
