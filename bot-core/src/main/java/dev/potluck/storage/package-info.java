/** Transactions on SQLite or PostgreSQL, and the schema's migrations. Subjects own their SQL. */
@NullMarked
package dev.potluck.storage;

import org.jspecify.annotations.NullMarked;
