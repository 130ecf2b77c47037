-- What a device had seen when it was given a cursor. A cursor that is not here starts the device afresh.
CREATE TABLE sync_cursors (
    id       BIGINT PRIMARY KEY,
    person   TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    kitchen  TEXT NOT NULL,
    revision BIGINT NOT NULL
);
CREATE INDEX sync_cursors_by_person ON sync_cursors (person, id);

-- The pushes that have been applied, with the ids that each one sent.
CREATE TABLE sync_pushes (
    seq         ${serial},
    person      TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    cursor_id   BIGINT NOT NULL,
    fingerprint TEXT NOT NULL,
    ids         TEXT NOT NULL,
    UNIQUE (person, cursor_id, fingerprint)
);
