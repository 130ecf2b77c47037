/** The two shelves of a kitchen, its pantry and its shopping list, as stored rows that can be changed, undone and synced. */
@NullMarked
package dev.potluck.kitchen;

import org.jspecify.annotations.NullMarked;
