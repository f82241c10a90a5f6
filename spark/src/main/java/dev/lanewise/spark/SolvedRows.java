package dev.lanewise.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.expressions.UnsafeRow;
import scala.Function1;
import scala.collection.AbstractIterator;
import scala.collection.Iterator;

/**
 * One task's output. It reads one chunk ahead, and shares nothing with other tasks or attempts. An
 * input row has the function's arguments and then a struct of the carried columns, which stay in
 * Spark's own encoding. An output row has the result and that struct.
 */
final class SolvedRows extends AbstractIterator<Object> {
  /** Enough rows to fill the lanes, even if they are of a hundred orders. */
  static final int MAX_ROWS = 2048;

  /** A chunk of large rows ends sooner: once it holds as much as this many numbers. */
  static final int MAX_NUMBERS = 1 << 20;

  private final Iterator<Object> input;
  private final Step step;
  private final RowSolver solver;
  private final List<InternalRow> chunk = new ArrayList<>();
  private int next;

  /** The function that is mapped over partitions, with the number of carried columns. */
  record Step(MatrixFunction function, int carried)
      implements Function1<Iterator<Object>, Iterator<Object>>, Serializable {
    @Override
    public Iterator<Object> apply(Iterator<Object> rows) {
      return new SolvedRows(this, rows);
    }

    @Override
    public String toString() {
      return function.canonicalName();
    }
  }

  private SolvedRows(Step step, Iterator<Object> input) {
    this.step = step;
    this.input = input;
    solver = new RowSolver(step.function.request(), step.function.types());
  }

  @Override
  public boolean hasNext() {
    return next < chunk.size() || input.hasNext();
  }

  @Override
  public Object next() {
    if (next == chunk.size()) {
      chunk.clear();
      next = 0;
      long bytes = 0;
      do {
        InternalRow row = (InternalRow) input.next();
        InternalRow carried = row.getStruct(step.function.types().size(), step.carried).copy();
        bytes += carried instanceof UnsafeRow encoded ? encoded.getSizeInBytes() : 0;
        chunk.add(new GenericInternalRow(new Object[] {solver.add(row), carried}));
      } while (chunk.size() < MAX_ROWS
          && solver.numbers() + bytes / Double.BYTES < MAX_NUMBERS
          && input.hasNext());
      solver.solve();
    }
    return chunk.get(next++);
  }
}
