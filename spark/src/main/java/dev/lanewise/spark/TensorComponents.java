package dev.lanewise.spark;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a list of components makes a square matrix. A lone off-diagonal entry is also its mirror.
 *
 * @param sources the component that gives each entry, row by row
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record TensorComponents(int order, int length, int[] sources) {
  private static final Pattern INDICES =
      Pattern.compile("(?i).*?(?:([xyz])_?([xyz])|(?<!\\d)([1-9])_?([1-9]))");

  static boolean isValid(String components) {
    return components.matches("voigt|full|lower|upper")
        || named(List.of(components.split(",", -1))) != null;
  }

  /** Returns the packing that an option gives to a list of this length, or null if none fits. */
  static @Nullable TensorComponents of(String components, int length) {
    boolean full = components.equals("full");
    if (!full && !components.equals("lower") && !components.equals("upper")) {
      String voigt = length == 3 ? "xx,yy,xy" : "xx,yy,zz,yz,xz,xy";
      TensorComponents listed =
          named(List.of((components.equals("voigt") ? voigt : components).split(",", -1)));
      return listed != null && listed.length == length ? listed : null;
    }
    int n = (int) Math.sqrt(full ? length : 2.0 * length);
    if (n == 0 || n > 46_340 || length != (full ? (long) n * n : n * (n + 1L) / 2)) {
      return null;
    }
    int[] sources = new int[n * n];
    int next = 0;
    for (int i = 0; i < n; i++) {
      for (int j = components.equals("upper") ? i : 0;
          j < (components.equals("lower") ? i + 1 : n);
          j++) {
        sources[full ? i * n + j : j * n + i] = next;
        sources[i * n + j] = next++;
      }
    }
    return new TensorComponents(n, length, sources);
  }

  /**
   * Returns the packing that names such as xy or s12 give, or null. Other names are passed over.
   */
  static @Nullable TensorComponents named(List<String> names) {
    Map<List<Integer>, Integer> entries = new HashMap<>();
    int n = 0;
    for (int k = 0; k < names.size(); k++) {
      Matcher name = INDICES.matcher(names.get(k).strip());
      if (name.matches()) {
        int group = name.group(1) != null ? 1 : 3;
        int i = index(name.group(group));
        int j = index(name.group(group + 1));
        n = Math.max(n, Math.max(i, j) + 1);
        if (entries.put(List.of(i, j), k) != null) {
          return null;
        }
      }
    }
    int[] sources = new int[n * n];
    for (int at = 0; at < sources.length; at++) {
      int mirror = entries.getOrDefault(List.of(at % n, at / n), -1);
      sources[at] = entries.getOrDefault(List.of(at / n, at % n), mirror);
    }
    boolean whole = entries.size() == n * n || entries.size() == n * (n + 1) / 2;
    return n > 0 && whole && Arrays.stream(sources).allMatch(k -> k >= 0)
        ? new TensorComponents(n, names.size(), sources)
        : null;
  }

  private static int index(String symbol) {
    char c = Character.toLowerCase(symbol.charAt(0));
    return c - (c > '9' ? 'x' : '1');
  }
}
