package dev.potluck.speech.engine;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;

/** Finds the file of a model that is given by name or by path. */
public final class ModelStore {
    private static final Duration LONGEST_STALL = Duration.ofSeconds(30);

    private static final Map<String, Download.Expected> KNOWN = Map.of(
            "base-q8_0",
            new Download.Expected(81_768_585, "c577b9a86e7e048a0b7eada054f4dd79a56bbfa911fbdacf900ac5b567cbb7d9"),
            "base",
            new Download.Expected(147_951_465, "60ed5bc3dd14eea856493d334349b405782ddcaf0028d4b5df4088345fba2efe"),
            "base.en-q8_0",
            new Download.Expected(81_781_811, "a4d4a0768075e13cfd7e19df3ae2dbc4a68d37d36a7dad45e8410c9a34f8c87e"),
            "small-q8_0",
            new Download.Expected(264_464_607, "49c8fb02b65e6049d5fa6c04f81f53b867b5ec9540406812c643f177317f779f"));

    private final Path folder;
    private final URI source;

    public ModelStore(Path folder, URI source) {
        this.folder = folder;
        this.source = source;
    }

    public boolean wouldDownload(String model) {
        return KNOWN.containsKey(model) && !has(model);
    }

    boolean has(String model) {
        return Files.isRegularFile(file(model));
    }

    /** Downloads a named model unless it is already in the folder. */
    public Path fetch(String model, Consumer<String> progress) throws IOException, InterruptedException {
        Path file = file(model);
        if (has(model)) {
            return file;
        }
        Download.Expected expected = KNOWN.get(model);
        if (expected == null) {
            throw new IOException("There is no file " + model + ". Set WHISPER_MODEL to a ggml file or to one of "
                    + String.join(", ", new TreeSet<>(KNOWN.keySet())));
        }
        URI address = Addresses.under(source, fileName(model));
        try {
            new Download(address, expected, LONGEST_STALL, progress).to(file);
        } catch (IOException e) {
            throw new IOException(
                    "Could not download " + fileName(model) + " from " + source.getHost() + " (" + e
                            + "). Put that file in " + folder + ", or set WHISPER_MODEL to its path",
                    e);
        }
        return file;
    }

    private Path file(String model) {
        return KNOWN.containsKey(model) ? folder.resolve(fileName(model)) : Path.of(model);
    }

    private static String fileName(String model) {
        return "ggml-" + model + ".bin";
    }
}
