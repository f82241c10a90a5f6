package dev.lanewise.testmatrices.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lanewise.testmatrices.Bands;
import dev.lanewise.testmatrices.Oracle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StCollectionTest {
  @Test
  void readsFortranSpellingsAndRefusesShortFiles(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a.dat"), " 2\n1 1.0D-3 -1.0-101\n2 2.5E+01 0\n");
    Bands bands = StCollection.read(file);
    assertArrayEquals(new double[] {1e-3, 25}, bands.diagonal());
    assertArrayEquals(new double[] {-1e-101}, bands.offDiagonal());
    Files.writeString(file, "2\n1 1 1\n");
    assertThrows(IllegalArgumentException.class, () -> StCollection.read(file));
  }

  @Test
  void oracleAgreesWithPublishedEigenvalues() throws IOException {
    assumeTrue(StCollection.isConfigured());
    StCollection.bidiagonals().forEach(StCollection::read);
    int checked = 0;
    for (Path file : StCollection.tridiagonals()) {
      Bands t = StCollection.read(file);
      if (file.getFileName().toString().startsWith("Fann")) {
        double[] published =
            Files.readAllLines(Path.of(file.toString().replace(".dat", ".eig"))).stream()
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .sorted()
                .toArray();
        double norm = Math.max(-published[0], published[t.order() - 1]);
        assertEquals(-1, Oracle.ofTridiagonal(t).firstMiss(published, 0, 1e-13 * norm));
        checked++;
      }
    }
    assertTrue(checked > 0);
  }
}
