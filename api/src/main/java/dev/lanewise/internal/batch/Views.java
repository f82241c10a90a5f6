package dev.lanewise.internal.batch;

import dev.lanewise.ArrayView;
import dev.lanewise.internal.memory.View;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;

/** Gives the library the inside of an {@link ArrayView}, which has no public getter. */
public final class Views {
  private static final VarHandle VIEW = findView();

  private Views() {}

  /** Returns the view inside. */
  public static View inside(ArrayView view, String name) {
    return (View) VIEW.get(Objects.requireNonNull(view, name));
  }

  private static VarHandle findView() {
    try {
      return MethodHandles.privateLookupIn(ArrayView.class, MethodHandles.lookup())
          .findVarHandle(ArrayView.class, "view", View.class);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("ArrayView has no view", e);
    }
  }
}
