package dev.potluck.understanding.lines;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Phrases stored word by word, so that the longest one at a place is found in one walk. Read-only once filled. */
final class Trie<T> {
    private @Nullable Map<String, Trie<T>> children;
    private @Nullable T value;

    @Nullable
    Trie<T> next(String stem) {
        return children == null ? null : children.get(stem);
    }

    Trie<T> grow(String stem) {
        if (children == null) {
            children = new HashMap<>(4);
        }
        Trie<T> child = children.get(stem);
        if (child == null) {
            child = new Trie<>();
            children.put(stem, child);
        }
        return child;
    }

    @Nullable
    T value() {
        return value;
    }

    void set(T newValue) {
        value = newValue;
    }
}
