-- Nothing here refers to people. A row belongs to the digest of an account, so that it follows the account through
-- /link, and so that /forget neither hands out a new allowance nor takes away what was paid for.

CREATE TABLE uses (
    counter    TEXT NOT NULL,
    ticket     TEXT NOT NULL,
    expires_at BIGINT NOT NULL,
    PRIMARY KEY (counter, ticket)
);

CREATE TABLE totals (
    name       TEXT PRIMARY KEY,
    total      BIGINT NOT NULL,
    expires_at BIGINT NOT NULL
);

-- The source is a platform, or 'operator' for a grant. No end means for life.
CREATE TABLE purchases (
    source       TEXT NOT NULL,
    id           TEXT NOT NULL,
    holder       TEXT NOT NULL,
    subscription TEXT,
    ends_at      BIGINT,
    renews       INTEGER NOT NULL,
    refunded     INTEGER NOT NULL,
    recorded_at  BIGINT NOT NULL,
    PRIMARY KEY (source, id)
);
CREATE INDEX purchases_by_holder ON purchases (holder);

CREATE TABLE revenuecat_ids (
    holder     TEXT PRIMARY KEY,
    subscriber TEXT NOT NULL
);

CREATE TABLE revenuecat_standings (
    subscriber TEXT PRIMARY KEY,
    standing   TEXT NOT NULL,
    checked_at BIGINT NOT NULL
);
