package dev.lanewise.cli.text;

import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.ComponentOrder.Component;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds tensors among the names of columns. Names such as Sxy, s12, D_yz or "S[0][1] (MPa)" belong
 * to one tensor if they differ in their two indices alone.
 */
final class ComponentNames {
  /** Fewer names than this that make no whole tensor are taken for a coincidence. */
  private static final int TELLING = 4;

  private static final int LONGEST = 80;
  private static final String UNIT = "[\\])]?((?:[ _/]*[\\[(].*|[ _/]+\\p{L}.*)?)";
  private static final Pattern TWO_INDICES =
      Pattern.compile("(.*?)(?:([xyz])[_,]?([xyz])|(?<!\\d)(\\d)(?:[_,]|\\]\\[)?(\\d))" + UNIT);

  /** A normal component with one letter, as in SX beside SXY. Alone, x is a coordinate. */
  private static final Pattern ONE_LETTER = Pattern.compile("(.+?)([xyz])" + UNIT);

  /** A name such as d7 shows that d11 and d12 count columns. */
  private static final Pattern NUMBERED = Pattern.compile("(.*?)(?<!\\d)(\\d|\\d{3,})" + UNIT);

  private final List<ComponentOrder> tensors = new ArrayList<>();
  private @Nullable String flaw;

  ComponentNames(List<String> names) {
    Map<String, List<Component>> families = new LinkedHashMap<>();
    Map<String, List<Component>> normals = new LinkedHashMap<>();
    Set<String> numbered = new HashSet<>();
    for (int field = 0; field < names.size(); field++) {
      String name = names.get(field);
      String lower = name.length() > LONGEST ? "" : name.toLowerCase(Locale.ROOT);
      Matcher two = TWO_INDICES.matcher(lower);
      Matcher one = ONE_LETTER.matcher(lower);
      Matcher number = NUMBERED.matcher(lower);
      if (two.matches()) {
        int group = two.group(2) != null ? 2 : 4;
        families
            .computeIfAbsent(family(two, group == 4), key -> new ArrayList<>())
            .add(new Component(index(two, group), index(two, group + 1), field, name));
      } else if (one.matches()) {
        normals
            .computeIfAbsent(family(one, false), key -> new ArrayList<>())
            .add(new Component(index(one, 2), index(one, 2), field, name));
      } else if (number.matches()) {
        numbered.add(family(number, true));
      }
    }
    families.keySet().removeAll(numbered);
    families.forEach(
        (key, family) -> {
          if (family.stream().noneMatch(c -> c.row() == c.column())) {
            family.addAll(normals.getOrDefault(key, List.of()));
            family.sort(Comparator.comparingInt(Component::field));
          }
          assemble(family);
        });
  }

  /** Shear stresses are often called tau, beside normal stresses called sigma. */
  private static String family(Matcher name, boolean digits) {
    String prefix = name.group(1).replace("tau", "sigma").replace('\u03c4', '\u03c3');
    return prefix + (digits ? '0' : 'x') + name.group(name.groupCount());
  }

  private static int index(Matcher name, int group) {
    char symbol = name.group(group).charAt(0);
    return Numeral.isDigit(symbol) ? symbol - '0' : symbol - 'x' + 1;
  }

  private void assemble(List<Component> family) {
    int base = family.stream().anyMatch(c -> c.row() == 0 || c.column() == 0) ? 0 : 1;
    List<Component> components = new ArrayList<>();
    int order = 0;
    for (Component c : family) {
      components.add(new Component(c.row() - base, c.column() - base, c.field(), c.name()));
      order = Math.max(order, Math.max(c.row(), c.column()) - base + 1);
    }
    ComponentOrder packing = new ComponentOrder(order, components);
    String lack = lack(packing);
    if (lack == null && order > 1) {
      tensors.add(packing);
    } else if (order <= 3 && family.size() >= TELLING) {
      flaw = "the components " + packing.names() + " " + lack;
    }
  }

  /** Returns why components make neither a whole tensor nor one triangle, or null if they do. */
  private static @Nullable String lack(ComponentOrder packing) {
    int n = packing.order();
    int[] counts = new int[n * n];
    for (int entry : packing.entries()) {
      if (++counts[entry] > 1) {
        return "have " + ComponentOrder.indices(n, entry / n, entry % n) + " twice";
      }
    }
    boolean full = packing.size() > n * (n + 1) / 2;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (counts[i * n + j] == 0 && (full || counts[j * n + i] == 0)) {
          return "lack " + ComponentOrder.indices(n, i, j);
        }
      }
    }
    return null;
  }

  /** Tells whether the names are those of a tensor, be it whole or not. */
  boolean areTelling() {
    return !tensors.isEmpty() || flaw != null;
  }

  /** Returns the first whole tensor, or null. */
  @Nullable ComponentOrder first() {
    return tensors.isEmpty() ? null : tensors.get(0);
  }

  /** Returns the one tensor, or refuses the names. */
  ComponentOrder only(String advice) {
    if (tensors.size() > 1) {
      throw new BadInput(
          "the names are those of several tensors; choose one, as in --components '"
              + tensors.get(0).names()
              + "'");
    }
    if (tensors.isEmpty()) {
      throw new BadInput((flaw == null ? "the names make no whole tensor" : flaw) + advice);
    }
    return tensors.get(0);
  }
}
