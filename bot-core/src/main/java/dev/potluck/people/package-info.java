/** Who people are across platforms, and which chat is which. */
@NullMarked
package dev.potluck.people;

import org.jspecify.annotations.NullMarked;
