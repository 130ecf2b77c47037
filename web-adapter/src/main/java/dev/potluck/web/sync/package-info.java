/** Sync over HTTP, for apps that hold the API key and for the web chat's page. */
@NullMarked
package dev.potluck.web.sync;

import org.jspecify.annotations.NullMarked;
