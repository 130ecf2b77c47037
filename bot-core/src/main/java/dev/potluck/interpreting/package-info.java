/** Has the model read what the local reader cannot: odd sentences, other languages and photos. */
@NullMarked
package dev.potluck.interpreting;

import org.jspecify.annotations.NullMarked;
