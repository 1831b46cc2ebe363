package shop;

import static shop.PricesKt.*;

import java.util.List;

@Limit(PricesKt.MOST + Basket.SPARE + LEAST)
public class Store<T> extends Shelf<T> implements Counted {
  public static final String NAME = "store " + MOST;

  public record Item(String label, int... sizes) {
    public String shout() { return label; }
  }

  public interface Listener<E> { void on(E event); }

  public class Aisle { public T first() { return null; } }

  @Override public List<T> stock(List<? extends T> wanted) { return null; }
  @Override public Item getLatest() { return null; }
  @Override public int getCount() { return 0; }
  @Override public void setCount(int count) {}

  public void listen(Listener<? super Basket> listener) {}

  public static Basket fill(Basket.Companion maker, Item... items) { return null; }
}
