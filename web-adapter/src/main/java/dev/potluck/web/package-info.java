/** The HTTP server: who may call it, how requests are read and failures answered, and its description. */
@NullMarked
package dev.potluck.web;

import org.jspecify.annotations.NullMarked;
