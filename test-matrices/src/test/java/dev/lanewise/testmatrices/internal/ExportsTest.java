package dev.lanewise.testmatrices.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExportsTest {
  /** Has a member of each kind, and an implicit constructor. */
  public static final class Sample {
    public int field;
    int hidden;

    public static List<String> method(double... x) {
      return List.of();
    }
  }

  @Test
  void theApiIsAsListed() throws Exception {
    String changes = Exports.changes();
    assertTrue(changes.isEmpty(), changes);
  }

  @Test
  void listsWhatIsPublic() {
    List<String> lines = new ArrayList<>();
    Exports.list(ExportsTest.class, lines);
    Exports.list(Sample.class, lines);
    assertEquals(
        List.of(
            "static final < Object",
            "ExportsTest$Sample()",
            "int field",
            "static List<String> method(double...)"),
        lines.stream().map(line -> line.replace(Sample.class.getName() + ": ", "")).toList());
  }

  @Test
  void namesRemovalsAndAdditions() {
    assertEquals("", Exports.changes(List.of("a", "b"), List.of("a", "b")));
    assertTrue(Exports.changes(List.of("a", "b"), List.of("a")).startsWith("removed: b\nUsers"));
    assertTrue(Exports.changes(List.of("a"), List.of("a", "c")).startsWith("added: c\nUsers"));
  }
}
