package dev.potluck.food;

import dev.potluck.food.Entry.Name;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds a food by any of its names, and reports a name that two foods claim. */
final class NameIndex {
    private final Map<String, Entry> byKey = new HashMap<>(1 << 15);
    private final Map<String, Entry> byExactPlural = new HashMap<>();
    private final Set<String> ambiguousKeys = new HashSet<>();

    NameIndex(Collection<Entry> entries, List<String> problems) {
        for (Entry entry : entries) {
            for (Name name : entry.names) {
                String key = name.exact() ? name.text() : Names.singularWords(name.text());
                Entry owner = (name.exact() ? byExactPlural : byKey).putIfAbsent(key, entry);
                if (owner != null && owner != entry) {
                    problems.add(name.line()
                            .problem("\"%s\" already names %s (%s); remove it from one of them"
                                    .formatted(name.text(), owner.id, owner.line)));
                }
                if (name.ambiguous()) {
                    ambiguousKeys.add(key);
                }
            }
        }
    }

    @Nullable
    Entry find(String name) {
        String normal = Names.normalise(name);
        Entry exact = byExactPlural.get(normal);
        return exact != null ? exact : byKey.get(Names.singularWords(normal));
    }

    boolean isAmbiguous(String name) {
        return ambiguousKeys.contains(Names.key(name));
    }
}
