/** The web chat: its page, who a visitor is, their messages and records, and live updates. */
@NullMarked
package dev.potluck.web.chat;

import org.jspecify.annotations.NullMarked;
