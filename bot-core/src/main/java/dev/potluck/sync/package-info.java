/** WatermelonDB's pull and push over a person's pantry, shopping list and saved recipes. */
@NullMarked
package dev.potluck.sync;

import org.jspecify.annotations.NullMarked;
