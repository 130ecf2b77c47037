/** What lets several processes share one store: who is alive, who holds a role, and recurring chores. */
@NullMarked
package dev.potluck.cluster;

import org.jspecify.annotations.NullMarked;
