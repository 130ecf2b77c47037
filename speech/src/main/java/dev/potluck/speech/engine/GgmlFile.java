package dev.potluck.speech.engine;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Set;

/**
 * Checks a whisper.cpp model, and copies it with a shorter text context.
 *
 * <p>whisper.cpp aborts the process on some broken files and loads others as noise, hence the check. The copy bounds
 * the time of a call: the binding can neither stop the decoder nor limit its tokens, but the decoder always stops at
 * half of the model's text context. No weight changes; the unused rows of the position table are dropped.
 */
final class GgmlFile {
    private record Block(int weights, int bytes) {}

    private static final int MAGIC = 0x67676d6c;
    private static final int HEADER = 48;
    private static final int TEXT_CONTEXT_AT = 24;
    private static final int FILE_TYPE_AT = 44;
    private static final int MOST_DIMENSIONS = 4;
    private static final int LONGEST_NAME = 128;
    private static final ByteBuffer POSITIONS = StandardCharsets.US_ASCII.encode("decoder.positional_embedding");

    /** By tensor type: f32, f16, q4_0, q4_1, q5_0, q5_1, q8_0. */
    private static final Map<Integer, Block> BLOCKS = Map.of(
            0, new Block(1, 4),
            1, new Block(1, 2),
            2, new Block(32, 18),
            3, new Block(32, 20),
            6, new Block(32, 22),
            7, new Block(32, 24),
            8, new Block(32, 34));

    /** The same formats as the header numbers them, where the thousands are a version. */
    private static final Set<Integer> FILE_TYPES = Set.of(0, 1, 2, 3, 7, 8, 9);

    private final FileChannel in;
    private final FileChannel out;
    private final int textContext;
    private long at;
    private boolean shortened;

    private GgmlFile(FileChannel in, FileChannel out, int textContext) {
        this.in = in;
        this.out = out;
        this.textContext = textContext;
    }

    static void copyWithTextContext(Path model, Path copy, int tokens) throws IOException {
        try (FileChannel in = FileChannel.open(model);
                FileChannel out = FileChannel.open(copy, StandardOpenOption.WRITE)) {
            new GgmlFile(in, out, tokens).copy();
        } catch (EOFException e) {
            throw new IOException(model + " is not a whole Whisper model in ggml format: " + e.getMessage(), e);
        }
    }

    private void copy() throws IOException {
        ByteBuffer header = read(HEADER);
        require(header.getInt(0) == MAGIC, "it starts with other bytes");
        require(FILE_TYPES.contains(header.getInt(FILE_TYPE_AT) % 1000), "its kind of weights is not supported");
        write(header.putInt(TEXT_CONTEXT_AT, textContext));
        skipFiltersAndVocabulary();
        transfer(HEADER, at - HEADER);
        while (at < in.size()) {
            copyTensor();
        }
        require(shortened, "it has no decoder");
    }

    private void skipFiltersAndVocabulary() throws IOException {
        long filterWeights = (long) readSize() * readSize();
        at += filterWeights * Float.BYTES;
        for (int tokens = readSize(); tokens > 0; tokens--) {
            int length = readSize();
            at += length;
        }
    }

    private void copyTensor() throws IOException {
        ByteBuffer head = read(3 * Integer.BYTES);
        int dimensions = head.getInt(0);
        int nameLength = head.getInt(Integer.BYTES);
        Block block = BLOCKS.get(head.getInt(2 * Integer.BYTES));
        if (block == null || !within(dimensions, MOST_DIMENSIONS) || !within(nameLength, LONGEST_NAME)) {
            throw new EOFException("a tensor's header is broken");
        }
        ByteBuffer shape = read(dimensions * Integer.BYTES);
        ByteBuffer name = read(nameLength);
        long data = at;
        at += bytes(shape, block);
        require(at > data && at <= in.size(), "it is cut short");
        if (dimensions == 2 && POSITIONS.equals(name)) {
            require(shape.getInt(Integer.BYTES) >= textContext, "its text context is too short");
            shape.putInt(Integer.BYTES, textContext);
            shortened = true;
        }
        write(head);
        write(shape);
        write(name);
        transfer(data, bytes(shape, block));
    }

    private static long bytes(ByteBuffer shape, Block block) {
        long weights = 1;
        for (int i = 0; i < shape.capacity(); i += Integer.BYTES) {
            weights *= shape.getInt(i);
        }
        return weights / block.weights() * block.bytes();
    }

    private int readSize() throws IOException {
        int size = read(Integer.BYTES).getInt(0);
        require(size >= 0, "it holds a negative size");
        return size;
    }

    private ByteBuffer read(int length) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
        while (bytes.hasRemaining()) {
            require(at >= 0 && in.read(bytes, at + bytes.position()) > 0, "it is cut short");
        }
        at += length;
        return bytes.flip();
    }

    private void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            out.write(bytes);
        }
    }

    private void transfer(long from, long length) throws IOException {
        long done = 0;
        while (done < length) {
            long moved = in.transferTo(from + done, length - done, out);
            require(moved > 0, "it is cut short");
            done += moved;
        }
    }

    private static boolean within(int value, int most) {
        return value >= 1 && value <= most;
    }

    private static void require(boolean condition, String otherwise) throws EOFException {
        if (!condition) {
            throw new EOFException(otherwise);
        }
    }
}
