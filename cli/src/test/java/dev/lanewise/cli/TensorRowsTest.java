package dev.lanewise.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A tensor in each row, and the columns that are carried beside it. */
class TensorRowsTest {
  /** No two components are equal, so any wrong order shows in the eigenvectors. */
  private static final String DENSE = "11 6 5\n6 22 4\n5 4 33";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "xx,yy,zz,yz,xz,xy | 11,22,33,4,5,6 |",
        "id,Sxx,Syy,Szz,Sxy,Syz,Szx,mises | 7,11,22,33,6,4,5,9.5 |",
        "Element Label;S.S11;S.S22;S.S33;S.S12;S.S13;S.S23 | 7;11,0;22;33;6;5;4 |",
        "`# x y z D_xx D_xy D_xz D_yy D_yz D_zz` | 0.5 1.5 2.5 11 6 5 22 4 33 |",
        "NODE SX SY SZ SXY SYZ SXZ | 7 11 22 33 6 4 5 |",
        "part,sigma_x (MPa),sigma_y (MPa),sigma_z (MPa),tau_xy (MPa),tau_yz (MPa),tau_xz (MPa),note"
            + " | a 1,11,22,33,6,4,5,b 2 |",
        "a00,a01,a02,a10,a11,a12,a20,a21,a22 | 11,6,5,6,22,4,5,4,33 |",
        "xx,yy,zz,yz,xz,xy | a,11,22,33,4,5,6 |",
        "xx,yy,zz,yz,xz,xy | 11,22,33,4,5,6 | voigt",
        "Exx,Eyy,Exy,Sxx,Syy,Szz,Syz,Sxz,Sxy | 1,2,3,11,22,33,4,5,6 | Sxy,Sxx,Syy,Szz,Syz,Sxz",
        "id,a,b,c,d,e,f,note | 7,11,22,33,4,5,6,b | voigt",
        "| 101 11 22 33 4 5 6 | voigt",
        "| a,b,11,6,22,5,4,33 | lower",
        "| 11,6,5,22,4,33 | upper",
        "| 3,11,6,5,6,22,4,5,4,33 | full",
        "| 11,22,33,6,4,5 | xx,yy,zz,xy,yz,zx",
        "| 0.5,11,22,33,6,5,4,2.5 | t,11,22,33,12,13,23,p"
      })
  void aRowIsTheTensorThatItsNamesSay(String header, String row, String components) {
    String text = (header == null ? "" : header + "\n") + row + "\n" + row;
    Run run = Run.text(text, "eigh -" + (components == null ? "" : " --components " + components));
    assertEquals(Run.text(DENSE, "eigh -").ok().repeat(2), run.out(), run::err);
    assertTrue(header == null || run.err().contains("3 x 3 tensor"), run.err());
  }

  @Test
  void nineComponentsNeedNotBeSymmetric() {
    String expected = Run.text("1 2 3\n4 5 6\n7 8 10", "svd -").ok();
    assertEquals(
        expected,
        Run.text("F11,F21,F31,F12,F22,F32,F13,F23,F33\n1,4,7,2,5,8,3,6,10", "svd -").out());
    Run.text("1 2 3 4 5 6 7 8 10", "eigvals --components full -").refused("not symmetric");
  }

  @Test
  void whatIsUnclearIsRefused() {
    Run.text("xx,yy,zz,xy,yz,xz\n1,2,3,4,5,6", "eigvals --components voigt -")
        .refused("line 1", "drop --components");
    Run.text("S11,S22,S33,S12\n1,2,3,4", "eigvals -").refused("line 1", "lack xz");
    Run.text("Exx,Eyy,Exy,Sxx,Syy,Sxy\n1,2,3,4,5,6", "eigvals -").refused("several", "Exx,Eyy,Exy");
    Run.text("1.5,2,3,4,5,6,7", "eigvals --components voigt -").refused("7 numbers", "name every");
    Run.text("1,2,3,4,5,6", "eigvals --components xx,yy,zz,xy,xy,xz -").refused("xy twice");
    Run.text("id,xx,yy,xy\n1,2,3,4\n2,2,,4", "eigvals -").refused("line 3, field 3", "--empty");
    Run.text("id,xx,yy,xy\n1,2,x,4\n2,2,3,4", "eigvals -").refused("line 2, field 3");
    Run.text("id,xx,yy,xy\n1,2,3,4\n2,2,3", "eigvals -").refused("line 3", "3 fields");
    Run.text("1,2,3", "eigvals --bands --components voigt -").refused("not both");
    Run.text("1,2,3", "eigvals --packed --components voigt -").refused("--packed");
    Run run = Run.text("7,1,2,3,4,5,6", "eigvals -");
    run.refused("--components");
    assertFalse(run.err().contains("--bands"), run.err());
  }

  @Test
  void aMatrixMayHaveColumnsNamedLikeComponents() {
    assertArrayEquals(
        new double[] {1, 3, 5},
        Run.numbers(Run.text("xx,yy,xy\n2,1,0\n1,2,0\n0,0,5", "eigvals -").out()),
        1e-14);
    assertEquals("3.0\n", Run.text("xx,yy,xy\n0,3,0", "svdvals --components none -").ok());
    String names = IntStream.range(1, 40).mapToObj(i -> "V" + i).collect(Collectors.joining(","));
    assertEquals("3.0\n", Run.text(names + "\n3" + ",0".repeat(38), "svdvals -").ok());
  }

  private List<String> written(String text, String command, String file) throws IOException {
    Run run = Run.text(text, command + " - -o", folder.resolve(file));
    assertEquals(0, run.status(), run::err);
    return Files.readAllLines(folder.resolve(file));
  }

  @Test
  void otherColumnsAreCarriedAsTheyWereTyped() throws IOException {
    String text =
        "id,xx,yy,xy,=note\n007,4,9,0,\"a, \"\"b\"\"\"\n-1.50,1,4,0,=1+1\n"
            + "9007199254740993,1,4,0,@x\n3,1,4,0,\u00e9\u2013\uff11\n4,1,4,0,";
    assertEquals(
        List.of(
            "id,'=note,eigenvalues_0,eigenvalues_1",
            "007,\"a, \"\"b\"\"\",4.0,9.0",
            "-1.50,'=1+1,1.0,4.0",
            "9007199254740993,'@x,1.0,4.0",
            "3,\u00e9\u2013\uff11,1.0,4.0",
            "4,,1.0,4.0"),
        written(text, "eigvals", "out.csv"));
    assertEquals("4.0,9.0", written(text, "eigvals --no-carry", "out.csv").get(0));
    assertEquals("4.0 9.0", written(text, "eigvals", "out.txt").get(0));
  }

  @Test
  void labelsOfBandsAreCarriedAndSmallResultsPadded() throws IOException {
    assertEquals(
        List.of("id\teigenvalues_0\teigenvalues_1", "a\t7.0\t", "b\t2.0\t3.0"),
        written(",d1,d2,e1\na,7\nb,2,3,0", "eigvals --bands --ragged", "out.tsv"));
    assertEquals(List.of("2.0,3.0"), written("d1,d2,e1\n2,3,0", "eigvals --bands", "out.csv"));
  }

  @Test
  void labelsStayWithTheirRowsAcrossChunksAndThreads() throws IOException {
    String rows =
        IntStream.range(0, 50_000)
            .mapToObj(i -> i + ",-1," + i + ",0\n")
            .collect(Collectors.joining());
    List<String> lines = written("id,xx,yy,xy\n" + rows, "eigvals --threads 3", "out.csv");
    assertEquals(50_001, lines.size());
    for (int i = 0; i < 50_000; i++) {
      assertArrayEquals(new double[] {i, -1, i}, Run.numbers(lines.get(i + 1)), 1e-9);
    }
  }

  @Test
  void packedResultsHaveTheInputsOrderAndCanBeReadAgain() throws IOException {
    List<String> lines = written("xy,node,yy,xx\n5,7,10,5", "sqrtm --packed", "root.csv");
    assertEquals("node,sqrtm_xy,sqrtm_yy,sqrtm_xx", lines.get(0));
    assertArrayEquals(new double[] {7, 1, 3, 2}, Run.numbers(lines.get(1)), 1e-14);
    double[] values = Run.numbers(Run.args("eigvals", folder.resolve("root.csv")).out());
    assertEquals(5, values[0] * values[1], 1e-13);
  }

  @Test
  void arraysKeepTheirLeadingAxesAndTheirIds() throws IOException {
    Path out = folder.resolve("out.npy");
    Run.of(
            Npy.doubles("(2, 1, 3)", 5, 10, 5, 4, 9, 0),
            "sqrtm --components voigt --packed - -o",
            out)
        .ok();
    assertEquals("(2, 1, 3)", Npy.read(out).shape());
    assertArrayEquals(new double[] {2, 3, 1, 2, 3, 0}, Npy.read(out).values(), 1e-14);
    Path csv = folder.resolve("out.csv");
    Run.of(Npy.doubles("(1, 7)", 101, 3, 2, 1, 0, 0, 0), "eigvals --components voigt - -o", csv);
    assertEquals("101,1.0,2.0,3.0", Files.readAllLines(csv).get(1));
    Run.of(Npy.doubles("(1, 7)", 1.5, 3, 2, 1, 0, 0, 0), "eigvals --components voigt -")
        .refused("row 0");
    Run.of(Npy.doubles("(1, 5)", 1, 2, 3, 4, 5), "eigvals --components voigt -")
        .refused("5 numbers");
  }
}
