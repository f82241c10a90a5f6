package dev.lanewise.cli.text;

import com.fasterxml.jackson.core.io.NumberInput;
import dev.lanewise.cli.text.TextOptions.Decimal;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one number at a time, correctly rounded, and remembers how it was written. */
final class Numeral implements Conversion.Exact {
  /** Room for the exact decimal form of any double. */
  private static final int LONGEST = 2048;

  /** The digits of a thousands group, and of an exponent for which Fortran drops the letter. */
  private static final int THREE = 3;

  private final char[] digits = new char[LONGEST + 1];
  private final @Nullable Decimal decimal;
  private final boolean complex;

  /** The length of the last decimal in {@link #digits}, or 0 after any other spelling. */
  private int decimalLength;

  private @Nullable String hexadecimal;

  /** The power of ten by which every decimal is multiplied. */
  int scale;

  double real;
  double imaginary;

  /** Whether the number had an imaginary unit. */
  boolean wasComplex;

  /** The decimal mark that the number had, or 0. */
  char mark;

  /** Whether that mark could as well separate thousands, as in 1,234. */
  boolean mayBeGrouped;

  Numeral(@Nullable Decimal decimal, boolean complex) {
    this.decimal = decimal;
    this.complex = complex;
  }

  /** Reads a field, and tells whether it is a number. */
  boolean read(Fields fields, int field) {
    String text = fields.text();
    int from = fields.start(field);
    int to = fields.end(field);
    mark = 0;
    decimalLength = 0;
    hexadecimal = null;
    mayBeGrouped = false;
    wasComplex = false;
    imaginary = 0;
    if (from == to || to - from > LONGEST) {
      return false;
    }
    return readDecimal(text, from, to)
        || (complex && readComplex(text, from, to))
        || readRare(text.substring(from, to));
  }

  @Override
  public @Nullable BigDecimal get() {
    if (hexadecimal != null) {
      String[] parts = hexadecimal.replace("0x", "").split("p", 2);
      int point = parts[0].indexOf('.');
      int fraction = point < 0 ? 0 : parts[0].length() - point - 1;
      int exponent = exponent(parts[1]) - 4 * fraction;
      BigDecimal whole = new BigDecimal(new BigInteger(parts[0].replace(".", ""), 16));
      return whole.multiply(BigDecimal.valueOf(exponent < 0 ? 0.5 : 2).pow(Math.abs(exponent)));
    }
    return decimalLength == 0 ? null : decimal();
  }

  private BigDecimal decimal() {
    String text = new String(digits, 0, decimalLength);
    int letter = text.indexOf('e');
    return new BigDecimal(letter < 0 ? text : text.substring(0, letter))
        .scaleByPowerOfTen(scale + (letter < 0 ? 0 : exponent(text.substring(letter + 1))));
  }

  /** Caps an exponent where the number is beyond the range of doubles whatever its digits. */
  private static int exponent(String text) {
    return (int) Math.max(-5 * LONGEST, Math.min(5 * LONGEST, Double.parseDouble(text)));
  }

  private boolean readReal(String text, int from, int to) {
    return readDecimal(text, from, to) || readRare(text.substring(from, to));
  }

  private boolean readDecimal(String text, int from, int to) {
    int length = to - from;
    text.getChars(from, to, digits, 0);
    digits[length] = 0;
    int first = isSign(digits[0]) ? 1 : 0;
    int point = skipDigits(first);
    char symbol = digits[point];
    boolean marked =
        symbol == '.'
            ? decimal != Decimal.COMMA
            : symbol == ',' && decimal != Decimal.POINT && isDigit(digits[point + 1]);
    int end = marked ? skipDigits(point + 1) : point;
    if (end - first == (marked ? 1 : 0)) {
      return false;
    }
    if (marked && isSign(digits[end]) && end + 1 + THREE == length) {
      return readDecimal(text.substring(from, from + end) + 'e' + text.substring(from + end, to));
    }
    if (end < length && !readExponent(end, length)) {
      return false;
    }
    if (marked) {
      digits[point] = '.';
      mark = symbol;
      boolean leads = point > first && point - first <= THREE && digits[first] != '0';
      mayBeGrouped = leads && end == length && end == point + 1 + THREE;
    }
    decimalLength = length;
    real = NumberInput.parseDouble(digits, 0, length, true);
    if (scale != 0) {
      real = Math.copySign(decimal().doubleValue(), real);
    }
    return true;
  }

  private boolean readDecimal(String text) {
    return text.length() <= LONGEST && readDecimal(text, 0, text.length());
  }

  private boolean readExponent(int letter, int length) {
    if ("eEdDqQ".indexOf(digits[letter]) < 0) {
      return false;
    }
    digits[letter] = 'e';
    int first = isSign(digits[letter + 1]) ? letter + 2 : letter + 1;
    return first < length && skipDigits(first) == length;
  }

  private boolean readRare(String field) {
    String text = field.toLowerCase(Locale.ROOT);
    if (Spellings.NAN.matcher(text).matches()) {
      real = Double.NaN;
    } else if (Spellings.INFINITY.matcher(text).matches()) {
      real = text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    } else if (Spellings.HEXADECIMAL.matcher(text).matches()) {
      hexadecimal = text.indexOf('p') < 0 ? text + "p0" : text;
      real = Double.parseDouble(hexadecimal);
    } else if (decimal == Decimal.POINT && Spellings.GROUPED_POINT.matcher(text).matches()) {
      return readDecimal(text.replaceAll("[, ']", ""));
    } else if (decimal == Decimal.COMMA && Spellings.GROUPED_COMMA.matcher(text).matches()) {
      return readDecimal(text.replaceAll("[. ']", ""));
    } else {
      return false;
    }
    return true;
  }

  /** Reads 2i, 1+2i, 1-i, (1+2j), 1+2im or 1+2*I. */
  private boolean readComplex(String text, int from, int to) {
    if (text.charAt(from) == '(' && text.charAt(to - 1) == ')') {
      from++;
      to--;
    }
    int unit = text.startsWith("im", to - 2) ? to - 2 : to - 1;
    if (unit <= from || "ijIJ".indexOf(text.charAt(unit)) < 0) {
      return false;
    }
    int end = text.charAt(unit - 1) == '*' ? unit - 1 : unit;
    int sign = Math.max(from, end - 1);
    while (sign > from
        && (!isSign(text.charAt(sign)) || "eEdDpP".indexOf(text.charAt(sign - 1)) >= 0)) {
      sign--;
    }
    if (sign + 1 == unit && isSign(text.charAt(sign))) {
      real = text.charAt(sign) == '-' ? -1 : 1;
    } else if (!readReal(text, sign, end)) {
      return false;
    }
    imaginary = real;
    real = 0;
    wasComplex = sign == from || readReal(text, from, sign);
    return wasComplex;
  }

  /** Tells whether a field is a number with its thousands separated, under either convention. */
  static boolean isGrouped(String field) {
    return Spellings.GROUPED_POINT.matcher(field).matches()
        || Spellings.GROUPED_COMMA.matcher(field).matches();
  }

  private int skipDigits(int position) {
    while (isDigit(digits[position])) {
      position++;
    }
    return position;
  }

  static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isSign(char c) {
    return c == '-' || c == '+';
  }

  /** In lower case. A class of their own, so that plain files never compile them. */
  private static final class Spellings {
    static final Pattern NAN =
        Pattern.compile(
            "[+-]?(?:[qs.]?nan[qs]?(?:\\(\\w*\\))?|1[.,]#(?:ind|[qs]nan)0*(?:e\\+0+)?)"
                + "|\\*{2,}|n/?a|<na>|null|none|indeterminate"
                + "|#(?:n/?a|(?:num|div/0|value|ref|null)!|name\\?)");
    static final Pattern INFINITY =
        Pattern.compile("[+-]?(?:\\.?inf|infinity|\u221e|1[.,]#inf0*(?:e\\+0+)?)");
    static final Pattern HEXADECIMAL =
        Pattern.compile("[+-]?0x(?:[0-9a-f]++|(?:[0-9a-f]++\\.?|\\.[0-9a-f])[0-9a-f]*+p[+-]?\\d+)");
    static final Pattern GROUPED_POINT =
        Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[, ']\\d{3})++(?:\\.\\d*)?");
    static final Pattern GROUPED_COMMA =
        Pattern.compile("[+-]?[1-9]\\d{0,2}(?:[. ']\\d{3})++(?:,\\d+)?");
  }
}
