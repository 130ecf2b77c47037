/** The two ways in which data crosses between chats: one person's linked identities, and a household's kitchen. */
@NullMarked
package dev.potluck.linking;

import org.jspecify.annotations.NullMarked;
