package base;

public abstract class Base<T> {
  protected static final int LIMIT = 40;

  public class Cursor {}

  public class Pair<U> {}

  public interface Listener {}

  private static class String {}

  static class Integer {}

  protected abstract <E extends Exception> T load(int[] sizes[], T... rest) throws E, java.io.IOException;
}
