-- One row for each dish that a person has been offered or has brought in.
-- A cookbook dish has no recipe of its own until it is saved, and no words until its owner first searches.
-- A row with a revision and no saved_at is the tombstone of a saved recipe.
CREATE TABLE recipes (
    seq              ${serial},
    person           TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    id               TEXT NOT NULL,
    shown_at         BIGINT NOT NULL,
    viewed           INTEGER NOT NULL DEFAULT 0,
    saved_at         BIGINT,
    cooked_at        BIGINT,
    created_revision BIGINT,
    revision         BIGINT,
    title            TEXT NOT NULL,
    link             TEXT,
    words            TEXT,
    recipe           TEXT,
    UNIQUE (person, id)
);
CREATE INDEX recipes_shown ON recipes (person, shown_at, seq);
CREATE INDEX recipes_saved ON recipes (person, saved_at, seq) WHERE saved_at IS NOT NULL;
CREATE INDEX recipes_by_revision ON recipes (person, revision) WHERE revision IS NOT NULL;
CREATE INDEX recipes_without_words ON recipes (person) WHERE words IS NULL;
