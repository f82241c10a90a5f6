package dev.lanewise.cli.text;

import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.refusal.Refusal;
import dev.lanewise.cli.text.ComponentOrder.Component;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The value of --components: the name of a packing, or a name for each column. */
public final class Components {
  /** Says that rows are no tensors, whatever their header calls the columns. */
  public static final String NONE = "none";

  private static final List<String> PACKINGS = List.of("voigt", "full", "lower", "upper");

  private final String option;
  private final List<String> names;
  private final @Nullable ComponentOrder listed;

  /** Parses the option, or refuses it. */
  public Components(String option) {
    this.option = option.toLowerCase(Locale.ROOT);
    names = Arrays.stream(option.split(",", -1)).map(String::strip).toList();
    try {
      listed =
          PACKINGS.contains(this.option)
              ? null
              : new ComponentNames(names)
                  .only("; expected voigt, full, lower, upper or a list such as xx,yy,xy");
    } catch (BadInput e) {
      throw new Refusal("--components " + option + ": " + e.getMessage());
    }
  }

  /** Returns the names that the user gave to the fields of a row of this width, or none. */
  public List<String> names(int width) {
    return listed != null && names.size() == width ? names : List.of();
  }

  /** Returns the listed components at their places in a header, or null if it lacks one. */
  @Nullable ComponentOrder findIn(List<String> header) {
    List<String> lower = header.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    int[] fields =
        names.stream().mapToInt(name -> lower.indexOf(name.toLowerCase(Locale.ROOT))).toArray();
    boolean found = Arrays.stream(fields).allMatch(field -> field >= 0);
    return listed != null && found ? listed.moved(field -> fields[field]) : null;
  }

  /** Tells whether this is the order that a header gives. */
  boolean agreesWith(ComponentOrder header) {
    ComponentOrder own = listed != null ? listed : ofLength(header.size());
    return own != null && own.agreesWith(header);
  }

  /** Tells whether a row with so many numbers is all components. */
  private boolean fits(int count) {
    return ofLength(count) != null;
  }

  /** Tells whether so many numbers make a tensor beyond order 3, or may be a smaller with an id. */
  boolean mayMistakeId(int count) {
    return listed == null && count > 9 && fits(count);
  }

  /**
   * Places the components in a row.
   *
   * @param numeric the fields that hold numbers
   * @param startsWithId whether the first of them may be an id, if there is one too many
   */
  public ComponentOrder place(int width, int[] numeric, boolean startsWithId) {
    if (listed != null && names.size() == width) {
      return listed;
    }
    int first = startsWithId && !fits(numeric.length) ? 1 : 0;
    int count = numeric.length - first;
    ComponentOrder packing = ofLength(count);
    if (packing == null || numeric[numeric.length - 1] - numeric[first] != count - 1) {
      throw new BadInput(
          "a row has "
              + numeric.length
              + " numbers in "
              + width
              + " fields, which does not fit --components "
              + option
              + "; name every field, as in --components id,load,xx,yy,zz,yz,xz,xy");
    }
    return packing.moved(field -> numeric[first + field]);
  }

  private @Nullable ComponentOrder ofLength(int count) {
    if (listed != null) {
      return names.size() == count ? listed : null;
    }
    boolean full = option.equals("full");
    int n = (int) Math.sqrt(full ? count : 2.0 * count);
    if (n < 2 || count != (full ? n * n : n * (n + 1) / 2)) {
      return null;
    }
    if (option.equals("voigt")) {
      String voigt = n == 2 ? "xx,yy,xy" : "xx,yy,zz,yz,xz,xy";
      return n > 3 ? null : new Components(voigt).listed;
    }
    List<Component> components = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = option.equals("upper") ? i : 0; j < (option.equals("lower") ? i + 1 : n); j++) {
        components.add(new Component(i, j, components.size(), ComponentOrder.indices(n, i, j)));
      }
    }
    return new ComponentOrder(n, components);
  }
}
