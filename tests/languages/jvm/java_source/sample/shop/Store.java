package shop;

import static base.Marks.Tag;
import static java.util.Map.*;

import base.Base;
import java.sql.Date;
import java.util.*;
import org.jspecify.annotations.Nullable;

/** Names that are shadowed, inherited and imported. class NotOne { */
@Tag("one")
@Tag(value = {"two" + Constants.CHAR}, size = 1 << 4, types = {String.class, Store.Shelf.class})
public class Store<K extends Comparable<K> & Cloneable> extends Base<List<K>> implements Comparable<Store.Listener> {
  public static final int TWICE = LIMIT * 2;
  protected transient volatile Date opened, closed[];
  Runnable task = new Runnable() { public void run() { class Local {} } };
  Class<?> type = Store.class;
  int[] sizes = {1, 2};
  Set shadowedByPackage;
  String notInherited;
  Integer notInheritedEither;
  Entry<? extends K, ? super Object> imported;
  Cursor inherited;
  Pair<Shelf> inheritedGeneric;
  Store<Date2>.Cursor throughSubclass;
  Base<String>.Pair<?> qualified;
  Base.Cursor raw;

  static { new Object() {}; }

  public class Shelf {
    Shelf(K key) {}

    <Shelf> Shelf variable(Store<K>.Shelf shelf) { return null; }
  }

  abstract static class Date2 implements Comparable<Date2>, Cloneable {}

  @Override
  protected final <E extends Exception> List<K> load(int[][] sizes, List<K>... rest) { return null; }

  public int compareTo(Listener other) { return "}".length() + '}'; }

  public static synchronized native @Nullable String nullable(
      @Nullable String[] elements, String @Nullable [] array, List<@Nullable String> list, Object @Nullable ... rest);

  public <T extends Object> @Nullable T late(Store<K> this)[] { return null; }
}

class Set {}
