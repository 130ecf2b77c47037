/** The routes that other programs call. */
@NullMarked
package dev.potluck.web.api;

import org.jspecify.annotations.NullMarked;
