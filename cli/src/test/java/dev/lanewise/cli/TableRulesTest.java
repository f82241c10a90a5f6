package dev.lanewise.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No line or column that might be data is dropped in silence. A slash stands for a new line. */
class TableRulesTest {
  private static final String BANDS = "eigvals --bands";
  private static final String ECHO = "round --format fp64";

  private static Run run(String text, String command) {
    return Run.text(text.replace('/', '\n').replace('~', '\t'), command + " -");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "7,,/2,2,1 |" + BANDS + "| 7 1 3",
        "`# Rules of mixed order /7/2 2 1` |" + BANDS + "| 7 1 3",
        "Two small problems/7/2 2 1 |" + BANDS + "| 7 1 3",
        "Title,,/7,,/2,2,1 |" + BANDS + "| 7 1 3",
        "d,e/2,2,1/2,2,1 |" + BANDS + "| 1 3 1 3",
        "name,a,b,c/run #1,2,2,1/run #2,2,2,1 # note |" + BANDS + "| 1 3 1 3",
        "x,a,b,c/p,2,2,1/,,,/,,, |" + BANDS + "| 1 3",
        "x,a,b,c/\"p/q 1,2\",2,2,1/r,2,2,1 |" + BANDS + "| 1 3 1 3",
        "Na,2,2,1/K,2,2,1 |" + BANDS + "| 1 3 1 3",
        "1,1,0.5/2,2,0.5/3,3,0.5/4,4,0.5 |" + BANDS + "| 0.5 1.5 1.5 2.5 2.5 3.5 3.5 4.5",
        "0,1/1,0 |" + ECHO + "| 0 1 1 0",
        "0 1 2/3 4 5 |" + ECHO + "| 0 1 2 3 4 5",
        "1,2,3/4,5,6/5,7,9 |" + ECHO + "| 1 2 3 4 5 6 5 7 9",
        "1,4/2,5/3,6 |" + ECHO + "| 1 4 2 5 3 6",
        "`# index of refraction/1.5 2 3` |" + ECHO + "| 1.5 2 3",
        "`# id a b/7 1.5 2/9 3 4` |" + ECHO + "| 1.5 2 3 4",
        ",id,a/0,7,1.5/1,9,2.5 |" + ECHO + "| 1.5 2.5",
        "**********/*** Results ***/1 2 |" + ECHO + "| 1 2",
        "a,b/*****,2 |" + ECHO + "| NaN 2",
        "1-1.50E+00-2.0-101 |" + ECHO + "| 1 -1.5 -2e-101",
        "1,0,0/0,1,0/0,0,1/1,1,1 | svdvals | 2 1 1",
        "0 1/1.5 2 | complex abs | 1 2.5",
        "0 -1j/1j 0 | eigvals | -1 1",
        "1 + 0i 0 - 1i/0 + 1i 1 + 0i | eigvals | 0 2",
        "0,1/1,1.5 | eigvals | -0.5 2",
        "a,b/2,1/1,2/,/, | eigvals | 1 3",
        ",a,Total/a,2,1/Total,1,2 | eigvals | 1 3"
      })
  void readsWithoutAnOption(String text, String command, String numbers) {
    assertArrayEquals(Run.numbers(numbers), Run.numbers(run(text, command).ok()), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "a,b,c/7,,/2,2,1 |" + BANDS + "| line 2, field 2 | --ragged | 7 1 3",
        "`# a,b,c/7/2,2,1` |" + BANDS + "| line 2, field 2 | --ragged | 7 1 3",
        "d1 d2 e1/7/2 2 1 |" + BANDS + "| line 2 | --ragged | 7 1 3",
        "d1,d2,e1/7/8 |" + BANDS + "| line 2 | --ragged | 7 8",
        "a~b/1~2/~/3~4 |" + ECHO + "| line 3, field 1 | --empty nan | 1 2 NaN NaN 3 4",
        "a,b/,/1,2/, |" + ECHO + "| line 2, field 1 | --empty nan | NaN NaN 1 2 NaN NaN",
        "x,a,b/p,,/q,1,2 |" + ECHO + "| line 2, field 2 | --empty nan | NaN NaN 1 2",
        "x,a,b/p,1,2/,,/q,1,2 |" + ECHO + "| line 3, field 2 | --empty nan | 1 2 NaN NaN 1 2",
        "a,b/,1/,2 |" + ECHO + "| line 2, field 1 | --empty nan | NaN 1 NaN 2",
        "3,4/3, | complex abs | line 2, field 2 | --empty nan | 5 NaN",
        "0,1,2/4,5,6/7,8,9 |" + ECHO + "| line 1 | --skip-rows 1 | 4 5 6 7 8 9",
        ",0.1,0.2/a,3,4/b,5,6 |" + ECHO + "| line 1 | --skip-rows 1 | 3 4 5 6",
        ",0.1,0.2/a,3,4/b,5,6 |" + ECHO + "| line 1 | --skip-rows 0 | 0.1 0.2 3 4 5 6",
        "name,450,550/a,3,4/b,5,6 |" + ECHO + "| line 1 | --skip-rows 1 | 3 4 5 6",
        ",2019,2020/0,3,0/1,0,4 | svdvals --index-column | line 1 | --skip-rows 1 | 4 3",
        "id,11,22,12/7,2,2,1/9,3,3,1 | eigvals --components voigt | line 1 | --skip-rows 1 | 1 3 2 4",
        "` 0 1/0.5 3 4/0.7 5 6` |" + ECHO + "| field 1 | --index-column | 3 4 5 6",
        "`   left  top/9     3    4/7     5    6` |"
            + ECHO
            + "| field 1 | --index-column | 3 4 5 6",
        "0 1/1e-05 2 |" + ECHO + "| line 1 | --skip-rows 1 | 1e-5 2",
        "1,2,3/.5,.5,1/.5,.5,2 |" + ECHO + "| line 1 | --skip-rows 1 | .5 .5 1 .5 .5 2",
        "0.0 .5/1.0 .25/2.0 .75 |" + ECHO + "| field 1 | --index-column | .5 .25 .75",
        "101,.5/102,.25/103,.75 |" + ECHO + "| field 1 | --index-column | .5 .25 .75",
        "node,a/17,1/4,2 |" + ECHO + "| node | --index-column | 1 2",
        "no,co/1.5,1/2.5,2 |" + ECHO + "| field 1 | --no-index-column | 1.5 1 2.5 2",
        "x,a/p,1/q,2/Total,3 |" + ECHO + "| line 4 | --skip-footer 1 | 1 2",
        "x,a/p,1/q,3/mean,2/std,1 |" + ECHO + "| line 4 | --skip-footer 2 | 1 3",
        "1,2/3,4/Sum,6 |" + ECHO + "| line 3 | --skip-footer 1 | 1 2 3 4",
        "5,2/3,4/1,.5/9,6.5 |" + ECHO + "| line 4 | --skip-footer 0 | 5 2 3 4 1 .5 9 6.5",
        "0,1/3,0/0,4 | svdvals | line 1 | --skip-rows 1 | 4 3",
        "x1000/3 0 0/0 4 0 | svdvals | line 1 | --skip-rows 1 | 4 3",
        "x,a,b/p,1,2/#q,3,4 |" + ECHO + "| line 3 | --comments | 1 2",
        "x,a,b/#1,1,2/#2,3,4 |" + ECHO + "| no row | --no-comments | 1 2 3 4",
        "scale factor 1000/1 2 3 4 |" + ECHO + "| line 1 | --skip-rows 1 | 1 2 3 4",
        "`********/ 1.0 2.0` |" + ECHO + "| line 1 | --skip-rows 1 | 1 2"
      })
  void stopsUntilAnOptionDecides(
      String text, String command, String place, String option, String numbers) {
    run(text, command).refused(place, option);
    Run run = run(text, command + " " + option);
    assertEquals(0, run.status(), run::err);
    assertArrayEquals(Run.numbers(numbers), Run.numbers(run.out()), 1e-14);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.O,2,3/4,5,6/7,8,9 | line 1, field 1",
        "4,5,6/1.O,2,3/7,8,9 | line 2, field 1",
        "a,b,c/1.5,oops,3/4,5,6 | line 2, field 2",
        "x,a,b/p,oops,3/q,5,6 | line 2, field 2",
        "a,b,c/?,?,?/4,5,6 | line 2, field 1",
        "1,2/###,###/3,4 | line 2, field 1",
        "a,b/1,2/3,4,5 | line 3"
      })
  void aDamagedCellGetsNoAdviceThatWouldDropIt(String text, String place) {
    Run run = run(text, ECHO);
    run.refused(place);
    assertFalse(run.err().contains("--"), run.err());
  }

  @Test
  void aSkippedCountingHeaderStillFixesTheWidth() {
    run("0,1,2/2.5,,/2.5,2.5,1.5", BANDS + " --skip-rows 1").refused("line 2, field 2");
  }

  @Test
  void whatMayBeAHeaderOrAMissingRowIsReported() {
    Run run = run("2,2,1/,,/2,2,1", BANDS);
    assertEquals(2, run.out().lines().count());
    assertTrue(run("0,1,2/3,4,5/6,7,8", "svdvals").err().contains("first row counts"));
    assertTrue(run.err().contains("line 2: empty fields are taken for padding"), run.err());
  }
}
