import { assertEquals } from "@std/assert";
import { dotted } from "./bytecode.ts";
import { judge } from "./verdicts.ts";

/** `p.Sub` extends `p.Base`, and overrides only `overridden`. `p.Id` is a value class around a long. */
const COMPILED = {
  declarers: ({ owner, name }) => owner === "p/Sub" && name !== "overridden" ? ["p.Sub", "p.Base"] : [dotted(owner)],
  isSubclass: (a, b) => a === "p.Sub" && b === "p.Base",
  underlyingType: (type) => type === "p.Id" ? "long" : undefined,
  hiddenParameters: (type) => type === "p.A.Inner" ? 1 : 0,
  isClass: () => true,
  isInterface: (type) => type === "p.I",
  hasField: () => false,
  isOverloaded: ({ name }) => name === "overloaded",
  isInlineOnly: (_, name) => name === "println",
  behindAccessor: (reference) => reference,
  usedBy: (_, name) => name === "println" ? [instruction("java/io/PrintStream.println(I)V")] : [],
};

function instruction(text) {
  const [, owner, name, descriptor] = /^(.*?)\.([^(:]*):?(.*)$/.exec(text);
  return { kind: descriptor.startsWith("(") ? "method" : "field", owner, name, descriptor, maySuspend: false };
}

/** The verdicts on the calls of one line. */
function verdicts(ours, theirs, traits = {}) {
  const instructions = theirs?.map(instruction);
  const sites = ours.map((text) => {
    const [, owner, name, parameters] = /^(.*)\.([^.(]*)\((.*)\)$/.exec(text);
    const callee = { owner, name, parameters: parameters.split(",").filter(Boolean), ...traits };
    return { callee, text: name, instructions, nearby: instructions ?? [] };
  });
  return judge(sites, COMPILED).map(({ outcome, cause }) => cause ? `${outcome}: ${cause}` : outcome);
}

Deno.test("the call oracle sees through what kotlinc does to a call", () => {
  for (
    const [ours, theirs, traits] of [
      ["p.Base.f(int[],java.util.Map.Entry)", "p/Sub.f([ILjava/util/Map$Entry;)V"],
      ["p.A.f(int)", "p/A.f(ILkotlin/coroutines/Continuation;)Ljava/lang/Object;", { isSuspend: true }],
      ["p.A.f(p.Id)", "p/A.f-a_B-cd9(J)V"],
      ["p.Id.next()", "p/Id.next-impl(J)I"],
      ["p.I.f(int)", "p/I$DefaultImpls.f(Lp/I;I)V"],
      ["p.I.f$default(p.I,int,int,java.lang.Object)", "p/I$DefaultImpls.f$default(Lp/I;IILjava/lang/Object;)V"],
      ["p.UtilKt.f()", "p/UtilKt__TextKt.f$UtilKt__TextKt()V"],
      ["p.A.<init>(int)", "p/A.<init>(ILkotlin/jvm/internal/DefaultConstructorMarker;)V"],
      ["p.A.Inner.<init>(int)", "p/A$Inner.<init>(Lp/A;I)V"],
      ["p.I.hashCode()", "java/lang/Object.hashCode()I"],
      ["p.A.overloaded(<CodeQL error type>)", "p/A.overloaded(Lq/B;)V", { header: "fun overloaded(b: B)" }],
      ["p..local(int)", "p/AKt.outer$local(Ljava/lang/String;I)V", { locality: "function" }],
    ]
  ) assertEquals(verdicts([ours], [theirs], traits), ["same"], ours);
});

Deno.test("the call oracle misses a wrong overload, extension, class or default", () => {
  for (
    const [ours, theirs, cause, traits] of [
      ["p.A.f(int)", "p/A.f(J)V", "another overload"],
      ["p.A.f(int)", "p/A.f(II)V", "another overload"],
      ["p.A.f(int)", "p/A.f(J)V", "another overload", { isInline: true }],
      ["p.A.<init>(int)", "p/A.<init>(Lp/A;I)V", "another overload"],
      ["p.A.hashCode()", "java/lang/Object.hashCode()I", "another class's member or extension"],
      ["p.A.overloaded(<CodeQL error type>)", "p/A.overloaded(Lq/C;)V", "another overload", {
        header: "fun overloaded(b: B)",
      }],
      ["p.AKt.f(int)", "p/BKt.f(I)V", "another class's member or extension"],
      ["kotlin.Int.plus(int)", "p/BKt.plus(ILp/A;)I", "another class's member or extension"],
      ["p.Base.overridden()", "p/Sub.overridden()V", "an overridden or overriding member"],
      ["p.A.f(int)", "p/A.f$default(Lp/A;IILjava/lang/Object;)V", "one side fills in default arguments"],
      ["p.A.f()", "p/A.g()V", "the line has no such call"],
      ["p.A.getX()", "p/B.x:I", "the line has no such call", { property: "x" }],
    ]
  ) assertEquals(verdicts([ours], [theirs], traits), [`miss: ${cause}`], ours);
});

Deno.test("one instruction does not vouch for two calls", () => {
  assertEquals(verdicts(["p.A.f(int)", "p.A.f(int)"], ["p/A.f(I)V", "p/A.f(J)V"]), ["same", "miss: another overload"]);
});

Deno.test("a call is not comparable only for a stated reason", () => {
  for (
    const [ours, theirs, cause, traits] of [
      ["kotlin.io.ConsoleKt.println(int)", ["java/io/PrintStream.println(I)V"], "inline callee", { isInline: true }],
      ["kotlin.Int.toString()", ["java/lang/String.valueOf(I)Ljava/lang/String;"], "intrinsic"],
      ["p.A.Companion.getX()", ["p/A.x:I"], "direct field access", { property: "x" }],
      ["kotlin.text.StringsKt.trimIndent(java.lang.String)", [], "constant folding"],
      ["p.A.f()", undefined, "no code on that line"],
    ]
  ) assertEquals(verdicts([ours], theirs, traits), [`not comparable: ${cause}`], ours);
});
