package base;

import static java.lang.annotation.ElementType.*;

import java.lang.annotation.*;

public interface Marks {
  @Target(METHOD)
  @interface OnMethod {}

  @Target({FIELD, PARAMETER})
  @interface OnValue {}

  @Retention(RetentionPolicy.RUNTIME)
  @Repeatable(Tags.class)
  @interface Tag {
    String[] value() default {"a", "b"};

    long size() default 'a';

    RetentionPolicy policy() default RetentionPolicy.CLASS;

    Class<?>[] types() default int[].class;

    OnMethod nested() default @OnMethod;
  }

  @Retention(RetentionPolicy.RUNTIME)
  @interface Tags {
    Tag[] value();
  }
}
