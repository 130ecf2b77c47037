package dev.potluck.speech.engine;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The languages that Whisper knows. It does not check the code it is given, and talks nonsense for a wrong one. */
public final class Languages {
    static final String ENGLISH = "en";

    private static final Set<String> CODES = Set.of("""
            af am ar as az ba be bg bn bo br bs ca cs cy da de el en es et eu fa fi fo fr gl gu ha haw he hi hr ht hu \
            hy id is it ja jw ka kk km kn ko la lb ln lo lt lv mg mi mk ml mn mr ms mt my ne nl nn no oc pa pl ps pt \
            ro ru sa sd si sk sl sn so sq sr su sv sw ta te tg th tk tl tr tt uk ur uz vi yi yo zh""".split(" "));
    private static final Map<String, String> OTHER_CODES =
            Map.of("nb", "no", "iw", "he", "in", "id", "jv", "jw", "fil", "tl");

    private Languages() {}

    /** Whisper's code for a tag such as {@code pt-BR}, or null when it has none. */
    public static @Nullable String code(@Nullable String tag) {
        if (tag == null) {
            return null;
        }
        String language = tag.strip().toLowerCase(Locale.ROOT).split("[-_]", 2)[0];
        String code = OTHER_CODES.getOrDefault(language, language);
        return CODES.contains(code) ? code : null;
    }
}
