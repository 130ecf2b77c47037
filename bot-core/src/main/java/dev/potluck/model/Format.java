package dev.potluck.model;

/** How a server is asked for JSON, the surest way first. */
enum Format {
    SCHEMA,
    JSON,
    /** By the instructions alone. */
    TEXT;

    Format plainer() {
        return this == SCHEMA ? JSON : TEXT;
    }
}
