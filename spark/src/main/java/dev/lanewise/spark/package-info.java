/**
 * Decompositions and functions of matrices, as columns of a DataFrame or functions in Spark SQL.
 */
@NullMarked
package dev.lanewise.spark;

import org.jspecify.annotations.NullMarked;
