import { assertEquals } from "@std/assert";
import { rowsOf } from "./run_ql.ts";

const DIGIT = 'class Digit extends int { Digit() { this in [1 .. 4] } string kind() { result = "digit" } }\n';
const subclass = (name: string, base: string, values: string, body = `result = "${name}"`) => {
  return `class ${name} extends ${base} { ${name}() { this = ${values} } override string kind() { ${body} } }\n`;
};

Deno.test("a call runs the most specific definitions, of which there may be several", () => {
  const classes = DIGIT + subclass("Low", "Digit", "[1, 2]") + subclass("Even", "Digit", "[2, 4]") +
    subclass("One", "Low", "1");
  assertEquals(rowsOf(`${classes} from Digit d select d, d.kind()`), ["1 One", "2 Even", "2 Low", "3 digit", "4 Even"]);
  assertEquals(rowsOf(`${classes} from Low d select d, d.kind()`), ["1 One", "2 Even", "2 Low"]);
});

Deno.test("an override with no result hides the inherited one", () => {
  assertEquals(rowsOf(`${DIGIT}${subclass("Low", "Digit", "[1 .. 3]", "none()")} from Digit d select d, d.kind()`), [
    "4 digit",
  ]);
});

Deno.test("super runs the inherited body, also when named among several", () => {
  const classes = DIGIT + subclass("Low", "Digit", "[1, 2]", 'result = "low " + super.kind()') +
    subclass("Even", "Digit", "[2, 4]") +
    subclass("Two", "Low, Even", "2", 'result = Low.super.kind() + "+" + Even.super.kind()');
  assertEquals(rowsOf(`${classes} select 2.(Digit).kind()`), ["low digit+Even"]);
});

Deno.test("a call through a subclass gives only results of that subclass's result type", () => {
  const query = `
    class Odd extends int { Odd() { this = [1, 3] } }
    class A extends int { A() { this = 0 } int get() { none() } }
    class B extends A { override Odd get() { result = 1 } }
    class C extends A { override int get() { result = [2, 3] } }`;
  assertEquals(rowsOf(`${query} select any(A a).get()`), ["1", "2", "3"]);
  assertEquals(rowsOf(`${query} select any(B b).get()`), ["1", "3"]);
});

Deno.test("an abstract class is the union of its subclasses", () => {
  const shapes = `${DIGIT}
    abstract class Chosen extends Digit { Chosen() { this != 3 } abstract string why(); }
    abstract class Empty extends Digit { }
    class A extends Chosen { A() { this = [1, 3] } override string why() { result = "a" } }
    class B extends Chosen { B() { this = [4, 9] } override string why() { result = "b" } }`;
  assertEquals(rowsOf(`${shapes} from Chosen c select c, c.why(), count(Empty e)`), ["1 a 0", "4 b 0"]);
});

Deno.test("extending a final alias neither adds to an abstract class nor overrides", () => {
  const query = `${DIGIT}
    abstract class Chosen extends Digit { }
    class A extends Chosen { A() { this = [1, 2] } }
    final class Fixed = Chosen;
    class B extends Fixed { B() { this = [2, 3] } string kind() { result = "b over " + super.kind() } }`;
  assertEquals(rowsOf(`${query} from Chosen c select c, c.kind()`), ["1 digit", "2 digit"]);
  assertEquals(rowsOf(`${query} from B b select b, b.kind()`), ["2 b over digit"]);
});

Deno.test("instanceof narrows a class without inheriting, and super still dispatches", () => {
  const query = `${DIGIT}${subclass("Even", "Digit", "[2, 4]")}
    class Big instanceof Digit {
      Big() { this > 2 and exists(this.kind()) }
      string kind() { result = "big " + super.kind() }
    }`;
  assertEquals(rowsOf(`${query} from Big b select b, b.kind(), b.(Digit).kind()`), [
    "3 big digit digit",
    "4 big Even Even",
  ]);
});

Deno.test("fields are bound together with this, and subclasses narrow them", () => {
  const query = `
    class Two extends int { Two() { this = 2 } }
    class Product extends int {
      int a; int b;
      Product() { a in [2 .. 3] and b in [2 .. 3] and this = a * b }
      string show() { result = a + "x" + b }
    }
    class Double extends Product { override Two a; int other() { result = b } }`;
  assertEquals(rowsOf(`${query} select 6.(Product).show()`), ["2x3", "3x2"]);
  assertEquals(rowsOf(`${query} from Double d select d, d.other()`), ["4 2", "6 3"]);
});

Deno.test("the fields of an abstract class are bound by its subclasses", () => {
  const query = `
    abstract class Named extends int { string name; bindingset[this, name] Named() { any() } string get() { result = name } }
    class One extends Named { One() { this = 1 and name = "one" } }`;
  assertEquals(rowsOf(`${query} from Named n select n, n.get()`), ["1 one"]);
});

Deno.test("a class with a binding set tests values that are bound elsewhere", () => {
  const query = `
    class Long extends string { bindingset[this] Long() { this.length() > 1 } bindingset[this] string cut() { result = this.prefix(1) } }`;
  assertEquals(rowsOf(`${query} select ["a", "bc"].(Long).cut()`), ["b"]);
});

Deno.test("a private member is not inherited, and a call may leave out this", () => {
  const query = `
    class A extends int { A() { this = 1 } private int secret() { result = 1 } int get() { result = secret() + abs() } }
    class B extends A { int secret() { result = 5 } }`;
  assertEquals(rowsOf(`${query} from B b select b.get(), b.secret()`), ["2 5"]);
});

const LISTS = `
  newtype TList = TNil() or TCons(int head, List tail) { head in [1 .. 2] and tail.size() < 2 } or TOther(boolean b)
  class TProper = TNil or TCons;
  class List extends TProper {
    int size() { this = TNil() and result = 0 or exists(List tail | this = TCons(_, tail) | result = tail.size() + 1) }
    string toString() { this = TNil() and result = "." or exists(int h, List t | this = TCons(h, t) | result = h + t.toString()) }
  }`;

Deno.test("a newtype may be recursive, and a union holds some of its branches", () => {
  assertEquals(rowsOf(`${LISTS} from List l select l`), ["1.", "2.", "11.", "12.", "21.", "22.", "."]);
  assertEquals(rowsOf(`${LISTS} select count(TList l), count(TCons c), count(TList l | not l instanceof TProper)`), [
    "9 6 2",
  ]);
});

Deno.test("equal variables are still tested for their type", () => {
  assertEquals(rowsOf(`${DIGIT} from Digit a, Digit b where a = b and b = [4, 5] select a`), ["4"]);
  assertEquals(rowsOf(`${DIGIT} predicate p(Digit a, Digit b) { a = b } select count(int i | p(i, _))`), ["4"]);
});

Deno.test("a type test stays unless every branch implies it", () => {
  const query = `${DIGIT} Digit two() { result = 2 } Digit some() { result = two() or result = 7 }`;
  assertEquals(rowsOf(`${query} select some()`), ["2"]);
  assertEquals(rowsOf(`${DIGIT} bindingset[d] predicate p(Digit d) { d > 3 } from Digit d where p(d) select d`), ["4"]);
});

Deno.test("recursion may pass through forall", () => {
  const query = `
    predicate needs(int a, int b) { a = 1 and b = [2, 3] or a = 2 and b = 3 or a = 4 and b = [3, 4] }
    predicate done(int a) { a in [1 .. 4] and forall(int b | needs(a, b) | done(b)) }`;
  assertEquals(rowsOf(`${query} from int a where done(a) select a`), ["1", "2", "3"]);
});
