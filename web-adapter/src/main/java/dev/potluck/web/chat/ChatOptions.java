package dev.potluck.web.chat;

import dev.potluck.access.AllowList;
import dev.potluck.web.WebOptions;

/**
 * Whom the web chat serves.
 *
 * @param proxies how many proxies in front of the server add to {@code X-Forwarded-For}; with 0 it is ignored
 */
public record ChatOptions(WebOptions web, AllowList allowed, int proxies) {}
