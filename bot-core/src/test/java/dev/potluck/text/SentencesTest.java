package dev.potluck.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A sentence that the code asks for by name must be in its file, or someone gets an apology in its place. */
class SentencesTest {
    private static final Pattern FILE = Pattern.compile("Words (\\w+) = Words\\.of\\(\"([\\w-]+)\"\\)");

    @Test
    void everySentenceNamedInTheSourceExists() throws IOException {
        List<String> missing = new ArrayList<>();
        int checked = 0;
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path source : files.filter(Files::isRegularFile).toList()) {
                String code = Files.readString(source);
                for (var words : FILE.matcher(code).results().toList()) {
                    Properties sentences = new Properties();
                    sentences.load(new java.io.StringReader(
                            Files.readString(Path.of("src/main/resources/words", words.group(2) + ".properties"))));
                    Matcher use = Pattern.compile(
                                    "(?<![\\w.])" + words.group(1) + "\\.(say|count)\\(\\s*\"([^\"]+)\"\\s*[,)]")
                            .matcher(code);
                    while (use.find()) {
                        checked++;
                        (use.group(1).equals("say") ? Stream.of("") : Stream.of(".one", ".many"))
                                .map(suffix -> use.group(2) + suffix)
                                .filter(key -> !sentences.containsKey(key))
                                .forEach(key -> missing.add(source.getFileName() + ": " + key));
                    }
                }
            }
        }
        assertThat(checked).isGreaterThan(50);
        assertThat(missing).isEmpty();
    }
}
