CREATE INDEX recipe_search ON recipes USING gin (array_to_tsvector(string_to_array(words, ' ')));
