package shop;

import static java.lang.Integer.MAX_VALUE;
import static java.lang.Math.*;

interface Constants {
  int RADIXES = 0x7f + 017 + 0b11 + 1_000 + 0xFFFFFFFF;
  int WRAPS = MAX_VALUE + 1, LEAST = -2147483648;
  int DIVIDES = -7 / 2 * 10 + -7 % 2;
  int SHIFTS = (1 << 33) + (-8 >> 1) + (-8 >>> 28) + (~5 & 0xF | 64 ^ 1);
  long WIDE = (1L << 62) * 3 + (-1L >>> 1) / 3, WIDENED = MAX_VALUE;
  byte NARROWED = (byte) 200, ASSIGNED = 'a';
  short FROM_REAL = (short) 1e10;
  long SATURATED = (long) 1e30 + (int) Double.NaN + (int) -2.9;
  char CHAR = 'a' + 1, OCTAL = '\101', UNICODE = '\u0042';
  float FLOAT = 0.1f + 0.2f, FROM_INT = 16777217;
  double DOUBLE = PI / 2 + 0x1.8p1 + 1 / 2 + 5.5 % 2 + 1e-3d, INFINITE = 1 / 0.0;
  boolean LOGIC = 1 < 2.5 && !('a' >= 98) ^ false | "a" == "b", SAME = 1L != 1;
  String CONCATENATED = 1 + 2 + "a" + 1 + 2 + 'b' + 3L + true + CHAR + (char) 67;
  String REALS = "" + 1.0 + " " + 1e7 + " " + 1.5e-4 + " " + 0.1f + " " + -0.0 + " " + 100f;
  String CHOSEN = "" + (true ? 'a' : 0) + (false ? 1.0 : 2) + (LOGIC ? "yes" : "no");
  String ESCAPES = (String) "\t\"\\u0041\0\s";
  String BLOCK = """
      one \
      line\s
        "indented"

      """;
  int FORWARD = Store.TWICE + shop.Kinds.COUNT;
  int BY_ZERO = 1 / 0, CALLED = abs(1);
  Object BOXED = "not a constant";
}
