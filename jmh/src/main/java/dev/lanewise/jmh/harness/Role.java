package dev.lanewise.jmh.harness;

/** What a benchmark measures, as told by the start of its method's name. */
enum Role {
  /** {@code lanewise...}: measured on every platform, after C2 has had time for vector code. */
  LANEWISE(2000),
  /** {@code native...}: a C loop, which needs next to no warm-up. */
  NATIVE_PEER(100),
  /** Any other name: a Java library or a baseline. */
  JAVA_PEER(1200);

  final int warmUpMillis;

  Role(int warmUpMillis) {
    this.warmUpMillis = warmUpMillis;
  }

  static Role of(String method) {
    if (method.startsWith("lanewise")) {
      return LANEWISE;
    }
    return method.startsWith("native") ? NATIVE_PEER : JAVA_PEER;
  }
}
