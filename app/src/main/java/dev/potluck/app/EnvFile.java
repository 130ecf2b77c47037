package dev.potluck.app;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code NAME=value} lines, with comments, quotes and {@code export}, as editors on any system save them. */
final class EnvFile {
    private static final Pattern LINE = Pattern.compile("(?:export\\s+)?([A-Za-z_]\\w*)\\s*=\\s*(.*)");
    private static final Pattern QUOTED = Pattern.compile("([\"'])(.*?)\\1\\s*(#.*)?");
    private static final Pattern COMMENT = Pattern.compile("(^|\\s)#.*");
    private static final int SIZE_LIMIT = 1024 * 1024;

    private EnvFile() {}

    static Map<String, String> read(Path file) {
        Map<String, String> values = new LinkedHashMap<>();
        List<String> lines = text(file).lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Matcher setting = LINE.matcher(line);
            if (setting.matches()) {
                values.put(setting.group(1), value(setting.group(2)));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw new StartException(file + ", line " + (i + 1) + ": write a setting as NAME=value.");
            }
        }
        return values;
    }

    private static String value(String written) {
        Matcher quoted = QUOTED.matcher(written);
        return quoted.matches() ? quoted.group(2) : COMMENT.matcher(written).replaceFirst("");
    }

    private static String text(Path file) {
        try {
            if (Files.size(file) > SIZE_LIMIT) {
                throw new StartException(file + " is over 1 MB, so it is no settings file.");
            }
            byte[] bytes = Files.readAllBytes(file);
            boolean wide = bytes.length > 1 && (bytes[0] & 0xfe) == 0xfe;
            Charset charset = wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8;
            return new String(bytes, charset).replace("\uFEFF", "");
        } catch (IOException e) {
            throw new StartException("Cannot read " + file + ". Check its permissions.", e);
        }
    }
}
