package dev.lanewise.cli;

import dev.lanewise.cli.input.Chunks;
import dev.lanewise.cli.output.Schema;
import dev.lanewise.cli.solve.ChunkResults;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a command makes of an opened file.
 *
 * @param solver is given each chunk in turn, on one thread
 * @param statistics describes the solver's work so far, in lines
 */
record Job<T>(
    Chunks<T> chunks,
    Function<T, ChunkResults> solver,
    Schema schema,
    Supplier<String> statistics) {}
