package dev.lanewise.cli.output;

import dev.lanewise.cli.npy.NpyType;
import java.util.List;

/**
 * How a command's results are laid out.
 *
 * @param names the name of each part in an archive
 * @param type the type of the numbers. An unsigned integer is held as the raw bits of a double
 * @param leading the axes along which the problems lie, as far as they are known before reading
 * @param table whether text keeps the rows of the input, rather than having one problem a line
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record Schema(List<String> names, NpyType type, long[] leading, boolean table) {
  /** Returns the type of a part. A matrix with a third axis, of its two parts, is complex. */
  NpyType typeOf(int[] shape) {
    return shape.length < 3 ? type : type.isSingle() ? NpyType.COMPLEX64 : NpyType.COMPLEX128;
  }
}
