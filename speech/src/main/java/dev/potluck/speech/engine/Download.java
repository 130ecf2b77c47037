package dev.potluck.speech.engine;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.HexFormat;
import java.util.function.Consumer;

/**
 * One large file, fetched into {@code NAME.part} and given its name only when its checksum is right. It uses
 * {@link HttpURLConnection} because the newer client has no timeout for a body that stalls.
 */
final class Download {
    record Expected(long bytes, String sha256) {}

    private static final int TRIES_WITHOUT_PROGRESS = 3;
    private static final int BUFFER = 64 * 1024;
    private static final int PERCENT_STEP = 10;
    private static final int MEGABYTE = 1_000_000;

    private final URI address;
    private final Expected expected;
    private final Duration longestStall;
    private final Consumer<String> progress;
    private long percentToTell;

    Download(URI address, Expected expected, Duration longestStall, Consumer<String> progress) {
        this.address = address;
        this.expected = expected;
        this.longestStall = longestStall;
        this.progress = progress;
    }

    /** Waits its turn when another process is fetching the same file. */
    void to(Path file) throws IOException, InterruptedException {
        Files.createDirectories(file.toAbsolutePath().getParent());
        Path part = file.resolveSibling(file.getFileName() + ".part");
        try (FileChannel guard = FileChannel.open(file.resolveSibling(file.getFileName() + ".lock"), CREATE, WRITE);
                FileLock unused = guard.lock()) {
            if (Files.exists(file)) {
                return;
            }
            fill(part);
            if (!expected.sha256().equals(sha256(part))) {
                Files.delete(part);
                throw new IOException("its checksum is wrong");
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private void fill(Path part) throws IOException, InterruptedException {
        try (FileChannel out = FileChannel.open(part, CREATE, APPEND)) {
            long furthest = out.size();
            int stuck = 0;
            while (out.size() < expected.bytes()) {
                try {
                    resume(out);
                } catch (IOException e) {
                    if (Thread.interrupted()) {
                        throw new InterruptedException();
                    }
                    stuck = out.size() > furthest ? 0 : stuck + 1;
                    furthest = Math.max(furthest, out.size());
                    if (stuck == TRIES_WITHOUT_PROGRESS) {
                        throw e;
                    }
                }
            }
            out.force(false);
        }
    }

    private void resume(FileChannel out) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
        connection.setConnectTimeout((int) longestStall.toMillis());
        connection.setReadTimeout((int) longestStall.toMillis());
        if (out.size() > 0) {
            connection.setRequestProperty("Range", "bytes=" + out.size() + "-");
        }
        try {
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                out.truncate(0);
            } else if (status != HttpURLConnection.HTTP_PARTIAL) {
                throw new IOException("the server answered " + status);
            }
            try (InputStream body = connection.getInputStream()) {
                copy(body, out);
            }
        } finally {
            connection.disconnect();
        }
    }

    private void copy(InputStream body, FileChannel out) throws IOException {
        byte[] buffer = new byte[BUFFER];
        while (out.size() < expected.bytes()) {
            int read = body.read(buffer, 0, (int) Math.min(BUFFER, expected.bytes() - out.size()));
            if (read < 0) {
                throw new IOException("the connection closed early");
            }
            ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, read);
            while (bytes.hasRemaining()) {
                out.write(bytes);
            }
            tell(out.size() * 100 / expected.bytes());
        }
    }

    private void tell(long percent) {
        if (percent >= percentToTell) {
            progress.accept("Downloading the speech model: " + percent + "% of " + expected.bytes() / MEGABYTE + " MB");
            percentToTell = percent - percent % PERCENT_STEP + PERCENT_STEP;
        }
    }

    private static String sha256(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JDK has SHA-256", e);
        }
    }
}
