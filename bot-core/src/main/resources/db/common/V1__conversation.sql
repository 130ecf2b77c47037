-- Times are epoch milliseconds and flags are 0 or 1, on both engines.

CREATE TABLE nodes (
    id      TEXT PRIMARY KEY,
    pid     BIGINT NOT NULL,
    seen_at BIGINT NOT NULL
);

CREATE TABLE leases (
    name TEXT PRIMARY KEY,
    node TEXT NOT NULL REFERENCES nodes (id) ON DELETE CASCADE
);

CREATE TABLE people (
    id         TEXT PRIMARY KEY,
    household  TEXT,
    created_at BIGINT NOT NULL
);

CREATE TABLE identities (
    platform TEXT NOT NULL,
    account  TEXT NOT NULL,
    person   TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    PRIMARY KEY (platform, account)
);
CREATE INDEX identities_by_person ON identities (person);

CREATE TABLE chat_moves (
    platform TEXT NOT NULL,
    address  TEXT NOT NULL,
    chat     TEXT NOT NULL UNIQUE,
    PRIMARY KEY (platform, address)
);

CREATE TABLE inbox (
    seq         ${serial},
    event_id    TEXT NOT NULL UNIQUE,
    lane        TEXT NOT NULL,
    node        TEXT NOT NULL,
    event       TEXT,
    message     TEXT,
    fingerprint TEXT,
    jobs        TEXT,
    intents     TEXT NOT NULL DEFAULT '',
    attempts    INTEGER NOT NULL DEFAULT 0,
    received_at BIGINT NOT NULL,
    done_at     BIGINT
);
CREATE INDEX inbox_waiting ON inbox (lane, seq) WHERE done_at IS NULL;
CREATE INDEX inbox_by_message ON inbox (lane, message) WHERE message IS NOT NULL;

CREATE TABLE outbox (
    seq        ${serial},
    platform   TEXT NOT NULL,
    chat       TEXT NOT NULL,
    card       TEXT NOT NULL,
    event_seq  BIGINT,
    person     TEXT REFERENCES people (id) ON DELETE CASCADE,
    outgoing   TEXT NOT NULL,
    created_at BIGINT NOT NULL
);
CREATE INDEX outbox_by_chat ON outbox (platform, chat, seq);
CREATE INDEX outbox_by_event ON outbox (event_seq);

CREATE TABLE cards (
    chat        TEXT NOT NULL,
    card        TEXT NOT NULL,
    part        INTEGER NOT NULL,
    message     TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    sent_at     BIGINT NOT NULL,
    PRIMARY KEY (chat, card, part)
);

CREATE TABLE buttons (
    seq        ${serial},
    token      TEXT NOT NULL UNIQUE,
    chat       TEXT NOT NULL,
    person     TEXT REFERENCES people (id) ON DELETE SET NULL,
    offers     TEXT NOT NULL,
    created_at BIGINT NOT NULL
);

CREATE TABLE memories (
    person TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    chat   TEXT NOT NULL,
    memory TEXT NOT NULL,
    PRIMARY KEY (person, chat)
);

CREATE TABLE undos (
    event_seq  BIGINT PRIMARY KEY,
    person     TEXT NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    chat       TEXT NOT NULL,
    calls      TEXT NOT NULL,
    created_at BIGINT NOT NULL
);
CREATE INDEX undos_by_person ON undos (person, chat, event_seq);

CREATE TABLE timers (
    name   TEXT PRIMARY KEY,
    due_at BIGINT NOT NULL,
    lane   TEXT NOT NULL,
    event  TEXT NOT NULL
);
CREATE INDEX timers_by_time ON timers (due_at);
