package dev.lanewise.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A number with more digits than a double is rounded once. */
class ExactInputTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.00048828125000000001 | fp16 | 1.0009765625",
        "1.00048828125 | fp16 | 1",
        "-1.00146484374999999999 | fp16 | -1.0009765625",
        "0x1.002000000000000001p0 | fp16 | 1.0009765625",
        "1.00000000000000000001 | fp16 --mode up | 1.0009765625",
        "1.0000000000000001 | fp16 --mode up | 1.0009765625",
        "5.960464477539063E-8 | fp16 --mode up | 0x1p-24",
        "7.038531e-26 | fp32 | 0x1.5c87fap-84",
        "1e400 | fp16 --saturate | 65504",
        "-1e99999999999 | fp16 --mode zero | -65504",
        "1e400 | fp16 | Infinity",
        "inf | fp16 --mode zero | Infinity",
        "1e-400 | fp16 --mode up | 0x1p-24",
        "0e-400 | fp16 --mode up | 0",
        "0.1 | fp64 --mode down | 0x1.9999999999999p-4",
        "0.1 | fp64 --mode up | 0x1.999999999999ap-4",
        "0.1 | fp64 --mode odd | 0x1.9999999999999p-4",
        "1e400 | fp64 --mode zero | 0x1.fffffffffffffp1023",
        "0x1.00000000000010001p0 | 52,1023 | 0x1.0000000000002p0"
      })
  void aDecimalIsRoundedAsWritten(String text, String options, double expected) {
    assertEquals(
        expected,
        Run.numbers(Run.text(text, "round - --format " + options).okButForOverflows())[0]);
  }

  @ParameterizedTest
  @CsvSource({"<i8, 60", "<u8, 63"})
  void anIntegerOf64BitsIsRoundedAsStored(String type, int exponent) {
    byte[] file = new Npy(type, "(2,)", new double[2]).encode(1, false);
    long tie = (1L << exponent) + (1L << (exponent - 8));
    ByteBuffer data = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
    data.position(file.length - 16).putLong(tie + 1).putLong(tie);
    assertArrayEquals(
        new double[] {Math.scalb(1 + 0x1p-7, exponent), Math.scalb(1.0, exponent)},
        Run.numbers(Run.of(file, "round --format bfloat16 -").ok()));
  }
}
