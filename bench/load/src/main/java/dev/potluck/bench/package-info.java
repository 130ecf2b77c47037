/** Benchmarks that start the real jar and load it from outside. */
@NullMarked
package dev.potluck.bench;

import org.jspecify.annotations.NullMarked;
