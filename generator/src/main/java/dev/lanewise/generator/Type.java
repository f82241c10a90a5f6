package dev.lanewise.generator;

import javax.lang.model.type.TypeMirror;

/** The types of a kernel's values. Numbers come in the order in which Java widens them. */
enum Type {
  INT,
  LONG,
  DOUBLE,
  BOOLEAN,
  OBJECT;

  static Type of(TypeMirror type) {
    return switch (type.getKind()) {
      case INT -> INT;
      case LONG -> LONG;
      case DOUBLE -> DOUBLE;
      case BOOLEAN -> BOOLEAN;
      case ARRAY, DECLARED, VOID -> OBJECT;
      default -> throw new KernelException("a kernel cannot use the type " + type);
    };
  }

  Type wider(Type other) {
    return compareTo(other) > 0 ? this : other;
  }
}
