-- A kitchen is a person's id or a group chat's.
CREATE TABLE items (
    seq              ${serial},
    kitchen          TEXT NOT NULL,
    shelf            TEXT NOT NULL,
    id               TEXT NOT NULL,
    name             TEXT NOT NULL,
    food             TEXT,
    quantity         DOUBLE PRECISION,
    unit             TEXT,
    note             TEXT,
    ticked           INTEGER NOT NULL,
    added_at         BIGINT NOT NULL,
    use_by           TEXT,
    removed          INTEGER NOT NULL,
    created_revision BIGINT NOT NULL,
    revision         BIGINT NOT NULL,
    UNIQUE (kitchen, shelf, id)
);
CREATE INDEX items_present ON items (kitchen, shelf, seq) WHERE removed = 0;
CREATE INDEX items_by_revision ON items (kitchen, revision);

CREATE TABLE preferences (
    person      TEXT PRIMARY KEY REFERENCES people (id) ON DELETE CASCADE,
    preferences TEXT NOT NULL
);
