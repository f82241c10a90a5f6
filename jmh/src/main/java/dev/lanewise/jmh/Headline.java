package dev.lanewise.jmh;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Puts a class's main cases, and their peers, into the quick suite and the chart. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Headline {
  /** The parameters to narrow, each as {@code name=value,value}. */
  String[] value() default {};

  /** The names of our own methods to run. */
  String[] ours() default "lanewise";

  /** The names of the peers to run; all of them if empty. */
  String[] peers() default {};
}
