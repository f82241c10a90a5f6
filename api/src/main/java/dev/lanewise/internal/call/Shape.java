package dev.lanewise.internal.call;

/** The size of a call: {@code count} problems of rows by columns. An element is 1 by 1. */
public record Shape(int rows, int columns, int count) {}
