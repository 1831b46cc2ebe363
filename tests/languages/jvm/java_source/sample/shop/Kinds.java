package shop;

import base.Marks.*;
import java.util.List;

public sealed interface Kinds {
  int COUNT = 3;

  void implied();

  default void given() {}

  static void shared() {}

  private void hidden() {}

  class ImpliedStatic {}

  record Point<T>(@OnMethod @OnValue int x, List<T> rest, String... names) implements Kinds {
    Point(int x) { this(x, null); }

    public List<T> rest() { return rest; }

    public int x(int scale) { return x; }

    public void implied() {}
  }

  record Compact(@OnValue long size) {
    public Compact {}

    @Override
    public String toString() { return ""; }
  }

  enum Colour implements Kinds {
    @OnValue RED(() -> { int a; }) { void mix() {} },
    GREEN(null) { void mix() {} };

    Colour(Runnable r) {}

    abstract void mix();

    public void implied() {}
  }

  enum Empty {}

  abstract sealed class Shape permits Open {
    protected static class Corner {}
  }

  non-sealed class Open extends Shape {}
}
