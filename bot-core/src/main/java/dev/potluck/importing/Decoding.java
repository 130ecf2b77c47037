package dev.potluck.importing;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Bytes to text: by their byte order mark, as UTF-8 if they are that, and otherwise as they are labelled. */
final class Decoding {
    private static final Pattern LABEL = Pattern.compile("(?i)charset=[\"']?([a-z][\\w-]{0,30})");
    private static final Charset USUAL = Charset.forName("windows-1252");
    private static final Set<String> UTF_16_MARKS = Set.of("fffe", "feff");
    private static final int HEAD = 2_048;

    private Decoding() {}

    static String text(byte[] bytes, String contentType) {
        if (bytes.length > 1 && UTF_16_MARKS.contains(HexFormat.of().formatHex(bytes, 0, 2))) {
            return new String(bytes, StandardCharsets.UTF_16);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            Matcher label =
                    LABEL.matcher(contentType + " " + new String(bytes, 0, Math.min(bytes.length, HEAD), USUAL));
            Charset charset =
                    label.find() && Charset.isSupported(label.group(1)) ? Charset.forName(label.group(1)) : USUAL;
            // What is labelled Latin-1 is nearly always its Windows superset.
            return new String(bytes, charset.equals(StandardCharsets.ISO_8859_1) ? USUAL : charset);
        }
    }
}
