package dev.potluck.understanding.lines;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads a resource of word lists. A line "name: words" starts a list, and an indented line goes on with it. */
public final class WordFile {
    private WordFile() {}

    /** The lists by name, in the order of the file. */
    public static Map<String, List<String>> read(String resource) {
        Map<String, List<String>> lists = new LinkedHashMap<>();
        List<String> list = new ArrayList<>();
        for (String line : text(resource).split("\n", -1)) {
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            int colon = line.startsWith(" ") ? -1 : line.indexOf(':');
            if (colon >= 0) {
                list = new ArrayList<>();
                if (lists.put(line.substring(0, colon), list) != null) {
                    throw new IllegalStateException(resource + " has two lists for " + line);
                }
            }
            String words = line.substring(colon + 1).trim();
            if (!words.isEmpty()) {
                Collections.addAll(list, words.split(" ", -1));
            }
        }
        return lists;
    }

    private static String text(String resource) {
        try (InputStream file = WordFile.class.getResourceAsStream(resource)) {
            if (file == null) {
                throw new IllegalStateException("The build lacks the resource " + resource);
            }
            return new String(file.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
