package dev.potluck.speech.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DownloadTest {
    private final byte[] model = new byte[300_000];
    private final List<Integer> starts = new CopyOnWriteArrayList<>();
    private final List<String> progress = new ArrayList<>();
    private volatile int hangUpAfter = Integer.MAX_VALUE;
    private volatile boolean takesRanges = true;
    private HttpServer server;
    private Download.Expected expected;
    private Path file;
    private Path part;

    @BeforeEach
    void start(@TempDir Path folder) throws Exception {
        new Random(6).nextBytes(model);
        byte[] hash = MessageDigest.getInstance("SHA-256").digest(model);
        expected = new Download.Expected(model.length, HexFormat.of().formatHex(hash));
        file = folder.resolve("model.bin");
        part = folder.resolve("model.bin.part");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/store", this::serve);
        server.createContext("/hub", exchange -> {
            exchange.getResponseHeaders().add("Location", "/store");
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        server.createContext("/stalls", exchange -> exchange.sendResponseHeaders(200, model.length));
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void fetchesOnceAndTellsItsProgress() throws Exception {
        fetch();
        fetch();

        assertThat(file).hasBinaryContent(model);
        assertThat(part).doesNotExist();
        assertThat(starts).containsExactly(0);
        assertThat(progress).hasSizeBetween(2, 11).last().asString().contains("100%");
    }

    @Test
    void resumesThroughARedirectAfterEachHangUp() throws Exception {
        hangUpAfter = 70_000;

        fetch();

        assertThat(file).hasBinaryContent(model);
        assertThat(starts).containsExactly(0, 70_000, 140_000, 210_000, 280_000);
    }

    @Test
    void resumesWhatAnEarlierRunLeft() throws Exception {
        Files.write(part, Arrays.copyOf(model, 1000));

        fetch();

        assertThat(file).hasBinaryContent(model);
        assertThat(starts).containsExactly(1000);
    }

    @Test
    void startsOverWhenTheServerCannotResume() throws Exception {
        Files.write(part, Arrays.copyOf(model, 1000));
        takesRanges = false;

        fetch();

        assertThat(file).hasBinaryContent(model);
    }

    @Test
    void givesUpWhenItGetsNoFurtherAndKeepsThePart() {
        takesRanges = false;
        hangUpAfter = 70_000;

        assertThatIOException().isThrownBy(this::fetch);

        assertThat(file).doesNotExist();
        assertThat(part).hasSize(70_000);
    }

    @Test
    void givesUpOnAServerThatStalls() {
        assertThatIOException().isThrownBy(() -> fetch("/stalls", Duration.ofMillis(50)));

        assertThat(file).doesNotExist();
    }

    @Test
    void aWrongChecksumLeavesNothingBehind() {
        model[5] ^= 1;

        assertThatIOException().isThrownBy(this::fetch).withMessageContaining("checksum");

        assertThat(file).doesNotExist();
        assertThat(part).doesNotExist();
    }

    private void fetch() throws IOException, InterruptedException {
        fetch("/hub", Duration.ofMinutes(1));
    }

    private void fetch(String path, Duration stall) throws IOException, InterruptedException {
        URI address = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
        new Download(address, expected, stall, progress::add).to(file);
    }

    private void serve(HttpExchange exchange) throws IOException {
        String range = takesRanges ? exchange.getRequestHeaders().getFirst("Range") : null;
        int start = range == null ? 0 : Integer.parseInt(range.replaceAll("\\D", ""));
        starts.add(start);
        exchange.sendResponseHeaders(range == null ? 200 : 206, model.length - start);
        exchange.getResponseBody().write(model, start, Math.min(hangUpAfter, model.length - start));
        exchange.getResponseBody().flush();
        // Throws when bytes are owed, and the server then drops the connection.
        exchange.getResponseBody().close();
    }
}
