package dev.potluck.preferences;

import java.time.ZoneId;

/** Announced when the sender's time zone has changed. */
public record ZoneChanged(ZoneId zone) {}
