/** What goes off soon: on request, and as a daily reminder for those who ask for one. */
@NullMarked
package dev.potluck.expiry;

import org.jspecify.annotations.NullMarked;
