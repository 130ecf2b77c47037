-- The latest shopping list message in each chat, which is edited whenever the list changes.
CREATE TABLE list_cards (
    chat     TEXT PRIMARY KEY,
    kitchen  TEXT NOT NULL,
    person   TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    card     TEXT NOT NULL,
    shown_at BIGINT NOT NULL
);
CREATE INDEX list_cards_by_kitchen ON list_cards (kitchen);

-- What a tick did to the pantry, so that unticking can take it back.
CREATE TABLE list_ticks (
    kitchen   TEXT NOT NULL,
    item      TEXT NOT NULL,
    stocked   TEXT NOT NULL,
    ticked_at BIGINT NOT NULL,
    PRIMARY KEY (kitchen, item)
);

-- A reminder that came from an export has no chat until its import has been announced in one.
CREATE TABLE reminders (
    person      TEXT PRIMARY KEY REFERENCES people (id) ON DELETE CASCADE,
    timer       TEXT NOT NULL,
    time_of_day TEXT NOT NULL,
    chat        TEXT
);
