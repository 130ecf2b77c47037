/** What each person wants and cannot eat, set by sentence or by button. */
@NullMarked
package dev.potluck.preferences;

import org.jspecify.annotations.NullMarked;
