CREATE VIRTUAL TABLE recipe_search USING fts5 (
    words, content = 'recipes', content_rowid = 'seq', tokenize = 'ascii', detail = none, columnsize = 0
);

-- A forgotten person's words leave the file at once, and not at some later merge.
INSERT INTO recipe_search (recipe_search, rank) VALUES ('secure-delete', 1);

CREATE TRIGGER recipe_added AFTER INSERT ON recipes WHEN new.words IS NOT NULL
BEGIN
    INSERT INTO recipe_search (rowid, words) VALUES (new.seq, new.words);
END;

CREATE TRIGGER recipe_changed AFTER UPDATE OF words ON recipes WHEN new.words IS NOT old.words
BEGIN
    INSERT INTO recipe_search (recipe_search, rowid, words) SELECT 'delete', old.seq, old.words WHERE old.words IS NOT NULL;
    INSERT INTO recipe_search (rowid, words) SELECT new.seq, new.words WHERE new.words IS NOT NULL;
END;

CREATE TRIGGER recipe_removed AFTER DELETE ON recipes WHEN old.words IS NOT NULL
BEGIN
    INSERT INTO recipe_search (recipe_search, rowid, words) VALUES ('delete', old.seq, old.words);
END;
