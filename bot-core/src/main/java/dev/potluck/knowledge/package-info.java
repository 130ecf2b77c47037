/** What the bot knows about food without a store or a model, loaded once. */
@NullMarked
package dev.potluck.knowledge;

import org.jspecify.annotations.NullMarked;
