package dev.lanewise.generator;

import org.jspecify.annotations.Nullable;

/** What an expression of a kernel stands for while it is translated. */
sealed interface Value permits Node, Aggregate {
  /** Returns what tells equal values apart: constants compare by value, all else by identity. */
  default Object key() {
    return this instanceof Node node && node.isConstant() ? node.detail : this;
  }

  default boolean isSame(@Nullable Value other) {
    return other != null && key().equals(other.key());
  }
}
