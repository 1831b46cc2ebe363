/** The module `QlBuiltins`. */

/** A placeholder: QL has no other way to spell the primitive type, so the compiler binds this name to it. */
class BigInt = int;

/** The number of a row of a data extension. */
class ExtensionId = int;

private signature class AnyType;

private module Between<AnyType From, AnyType To> {
  signature predicate relation(From source, To target);

  signature To function(From source);
}

module EquivalenceRelation<AnyType T, Between<T, T>::relation/2 base> {
  private predicate component(T member, int number) = equivalenceRelation(base/2)(member, number)

  private newtype TEquivalenceClass = Numbered(int number) { component(_, number) }

  class EquivalenceClass extends TEquivalenceClass { }

  EquivalenceClass getEquivalenceClass(T member) {
    exists(int number | component(member, number) and result = Numbered(number))
  }
}

module InternSets<AnyType Key, AnyType Value, Between<Key, Value>::function/1 getAValue> {
  private predicate same(Value a, Value b) { a = getAValue(_) and b = a }

  private predicate numbered(Value value, int number) = equivalenceRelation(same/2)(value, number)

  /** Equal sets are spelt alike. */
  private string spelling(Key key) {
    result = strictconcat(int number | numbered(getAValue(key), number) | number.toString(), "," order by number)
  }

  private newtype TSet = Spelt(string text) { text = spelling(_) }

  class Set extends TSet {
    predicate contains(Value value) { exists(Key key | this = getSet(key) and value = getAValue(key)) }
  }

  Set getSet(Key key) { result = Spelt(spelling(key)) }
}

/** This one is global. */
bindingset[file, line, column, endLine, endColumn]
private predicate toUrl(string file, int line, int column, int endLine, int endColumn, string url) {
  url = "file://" + file + ":" + line + ":" + column + ":" + endLine + ":" + endColumn
}
