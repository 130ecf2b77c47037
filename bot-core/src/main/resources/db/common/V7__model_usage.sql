CREATE TABLE model_usage (
    person        TEXT   NOT NULL REFERENCES people (id) ON DELETE CASCADE,
    day           TEXT   NOT NULL,
    calls         BIGINT NOT NULL,
    input_tokens  BIGINT NOT NULL,
    cached_tokens BIGINT NOT NULL,
    output_tokens BIGINT NOT NULL,
    PRIMARY KEY (person, day)
);
CREATE INDEX model_usage_by_day ON model_usage (day);
