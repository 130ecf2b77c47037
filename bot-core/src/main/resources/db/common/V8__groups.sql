-- Only a code's fingerprint is kept. The chat is where it was given, to be told of its use.
CREATE TABLE link_codes (
    person      TEXT PRIMARY KEY REFERENCES people (id) ON DELETE CASCADE,
    fingerprint TEXT NOT NULL UNIQUE,
    chat        TEXT NOT NULL,
    expires_at  BIGINT NOT NULL
);

-- A group has one dinner at a time.
CREATE TABLE dinners (
    chat    TEXT PRIMARY KEY,
    dinner  TEXT NOT NULL,
    ends_at BIGINT NOT NULL
);

-- Pantries and restrictions are read from their owners each time, so a diner's row is all that a loan consists of.
CREATE TABLE diners (
    seq    ${serial},
    chat   TEXT NOT NULL REFERENCES dinners (chat) ON DELETE CASCADE,
    person TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    diner  TEXT NOT NULL,
    UNIQUE (chat, person)
);
CREATE INDEX diners_by_person ON diners (person);
