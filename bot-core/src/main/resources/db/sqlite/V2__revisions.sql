CREATE TABLE revisions (last_value BIGINT NOT NULL);
INSERT INTO revisions VALUES (0);
