/** Questions that the catalogue answers: what replaces a food, how long it keeps, and whether it suits someone. */
@NullMarked
package dev.potluck.advice;

import org.jspecify.annotations.NullMarked;
