/** A group's dinner: who comes, which dishes suit them all, the vote, and who brings what. */
@NullMarked
package dev.potluck.dinner;

import org.jspecify.annotations.NullMarked;
