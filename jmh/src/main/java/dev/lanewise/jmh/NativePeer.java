package dev.lanewise.jmh;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The native call of a fork, if it has one. It is bound in the warm-up and not in the setup, since
 * the other contenders also run on JDKs that cannot bind it.
 */
public final class NativePeer {
  private @Nullable NativeCall call;

  /** Runs the call, and binds it first if need be. */
  public void run(Supplier<NativeCall> binding) {
    if (call == null) {
      call = binding.get();
    }
    call.run();
  }

  /** Makes the next run copy its inputs anew. */
  public void unbind() {
    call = null;
  }

  /** Copies outputs back, if a native call has run. */
  public void fetch(Object... outputs) {
    for (int i = 0; call != null && i < outputs.length; i++) {
      call.fetch(outputs[i]);
    }
  }
}
