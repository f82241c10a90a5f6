package dev.lanewise.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lanewise.cli.input.Budget;
import dev.lanewise.cli.input.Chunks;
import dev.lanewise.cli.input.Formats;
import dev.lanewise.cli.input.InputFile;
import dev.lanewise.cli.input.InputOptions;
import dev.lanewise.cli.input.Source;
import dev.lanewise.cli.refusal.BadInput;
import dev.lanewise.cli.text.Content;
import dev.lanewise.cli.text.Conversion;
import dev.lanewise.cli.text.TextOptions;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Mutated files must be read or refused: never crash a parser, hang it or exhaust the heap. */
class FuzzTest {
  private static final String[] TOKENS = {
    "\n",
    "\r",
    ",",
    ";",
    "\t",
    " ",
    "\"",
    "'",
    "#",
    "%",
    "-",
    "+",
    ".",
    "e",
    "D",
    "i",
    "(",
    ")",
    "0",
    "1",
    "nan",
    "\0",
    "\u00ff",
    "*",
    "99999",
    "2147483648",
    "9223372036854775807",
    "1e999",
    "True"
  };

  /** With this many results for each entry, a matrix is refused long before it slows the test. */
  private static final Budget BUDGET = new Budget(1, (m, n) -> 4000 * m * n, n -> n);

  private static List<byte[]> seeds() throws IOException {
    byte[] npy = Npy.doubles("(2, 1, 3)", 1, 2, 3, 4, 5, 6);
    return List.of(
        npy,
        new Npy(">c8", "(3, 1)", new double[] {1, 0, 2, 0, 3, 0}).encode(3, true),
        Npy.gzip(npy),
        Npy.archive(Map.of("a", npy)),
        bytes("Title\n,0,1,2\n0,\"1.5\",2e3,nan\n1,4,5.0-101,6 # note\n"),
        "a;b;c\r\n1,5;\u22122;3\r\n4;5;6\r\n".getBytes(UTF_16),
        bytes("# id,Sxx,Syy,Sxy,part\n1,2,3,4,a\n#2,5,6,7,\nTotal,7,9,11,\n"),
        bytes(
            "# name: A\n# type: sparse matrix\n# nnz: 2\n# rows: 2\n# columns: 2\n1 1 2\n2 2 3\n"),
        bytes("A =\n 1.0e+03 *\n 2.00-1.00 3.00\n***** 1.00 2.00\n"),
        bytes("1+2i (3-4j)\n(1, 2) 5 - 6i\n"),
        bytes("3\n1 2.0D0 1\n2 2 1\n3 2 0\n"),
        bytes("%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n1 1 2\n2 1 1\n3 1 4\n"),
        bytes("%%MatrixMarket matrix array real skew-symmetric\n3 3\n1\n2\n3\n"));
  }

  private static byte[] bytes(String text) {
    return text.getBytes(UTF_8);
  }

  @Test
  void aShortCampaign() throws IOException {
    fuzz(1, 600);
  }

  @Test
  @Tag("sweep")
  void aLongCampaign() throws IOException {
    fuzz(2, 10_000);
  }

  private static void fuzz(long seed, int rounds) throws IOException {
    SplittableRandom random = new SplittableRandom(seed);
    for (byte[] original : seeds()) {
      int read = 0;
      for (int round = 0; round < rounds; round++) {
        byte[] mutant = mutate(original, random);
        Content content = Content.values()[random.nextInt(Content.values().length)];
        try {
          read += reads(mutant, content) ? 1 : 0;
        } catch (RuntimeException | Error e) {
          throw new AssertionError(content + " " + HexFormat.of().formatHex(mutant), e);
        }
      }
      assertTrue(read > 0 && read < rounds, "mutants must reach both outcomes");
    }
  }

  private static byte[] mutate(byte[] original, SplittableRandom random) {
    StringBuilder text = new StringBuilder(new String(original, ISO_8859_1));
    for (int edits = random.nextInt(1, 4); edits > 0 && text.length() > 0; edits--) {
      int at = random.nextInt(text.length());
      int end = Math.min(text.length(), at + random.nextInt(1, 12));
      switch (random.nextInt(6)) {
        case 0 -> text.setCharAt(at, (char) random.nextInt(256));
        case 1 -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
        case 2 -> text.delete(at, random.nextBoolean() ? end : text.length());
        case 3 -> text.insert(at, text.substring(at, end));
        case 4 -> text.insert(at, TOKENS[random.nextInt(TOKENS.length)]);
        default -> text.replace(at, at + 1, TOKENS[random.nextInt(TOKENS.length)]);
      }
    }
    return text.toString().getBytes(ISO_8859_1);
  }

  private static boolean reads(byte[] file, Content content) {
    TextOptions text = new TextOptions(null, null, null, null, null, null, false, null, null);
    try (Source source = Source.of(new ByteArrayInputStream(file))) {
      InputFile input =
          Formats.open(
              source, new InputOptions(content, null, null, text, Conversion.NEAREST), note -> {});
      Chunks<?> chunks =
          switch (content) {
            case MATRICES, SQUARE_MATRICES -> input.matrices(BUDGET, true);
            case BANDS -> input.bands(BUDGET);
            case REALS, COMPLEXES -> input.elements(content == Content.COMPLEXES);
          };
      for (int count = 0; chunks.next() != null; count++) {
        assertTrue(count == 0, "a small file is one chunk");
      }
      return true;
    } catch (BadInput | IOException refused) {
      return false;
    }
  }
}
