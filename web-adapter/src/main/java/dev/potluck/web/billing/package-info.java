/** Where payment services report changes. */
@NullMarked
package dev.potluck.web.billing;

import org.jspecify.annotations.NullMarked;
