/** Who may use how much: the allowances of each tier, and the commands that show and sell them. */
@NullMarked
package dev.potluck.plans;

import org.jspecify.annotations.NullMarked;
