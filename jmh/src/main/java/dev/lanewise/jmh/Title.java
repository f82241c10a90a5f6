package dev.lanewise.jmh;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What tables and charts call a class's cases. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Title {
  /** Words for a user, in which {@code {n}} stands for the value of the parameter n. */
  String value();
}
