package dev.lanewise.cli.input;

import dev.lanewise.cli.text.Components;
import dev.lanewise.cli.text.Content;
import dev.lanewise.cli.text.Conversion;
import dev.lanewise.cli.text.TextOptions;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said about the input. A null leaves the matter to be read off the file.
 *
 * @param key the array to take from an archive
 * @param dat whether a text has STCollection's layout
 */
public record InputOptions(
    Content content,
    @Nullable String key,
    @Nullable Boolean dat,
    TextOptions text,
    Conversion conversion) {

  /** Returns the components that the user has said each row holds, or null. */
  public @Nullable Components components() {
    String option = text.components();
    return option == null || option.equals(Components.NONE) ? null : new Components(option);
  }

  /** Returns these options with another way to store a real element in a double. */
  public InputOptions with(Conversion other) {
    return new InputOptions(content, key, dat, text, other);
  }

  /** Returns these options for a second file, to which the key does not apply. */
  public InputOptions withoutKey() {
    return new InputOptions(content, null, dat, text, conversion);
  }
}
