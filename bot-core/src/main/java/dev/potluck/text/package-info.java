/** The bot's sentences, kept in data files so that they can be reviewed and translated without reading Java. */
@NullMarked
package dev.potluck.text;

import org.jspecify.annotations.NullMarked;
