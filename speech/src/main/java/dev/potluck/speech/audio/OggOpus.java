package dev.potluck.speech.audio;

import io.github.jaredmdobson.concentus.OpusDecoder;
import io.github.jaredmdobson.concentus.OpusException;
import io.github.jaredmdobson.concentus.OpusPacketInfo;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Opus in Ogg (RFC 7845), as Telegram and Discord record it. */
final class OggOpus {
    private static final int HEAD_SIZE = 19;
    private static final int CHANNELS_AT = 9;
    private static final int PRE_SKIP_AT = 10;
    private static final int GAIN_AT = 16;
    private static final int MAPPING_AT = 18;

    /** Opus can decode straight to 16 kHz, but Concentus then turns CELT frames into silence. */
    private static final int RATE = 48_000;

    private static final int LONGEST_PACKET = RATE * 120 / 1000;

    private OggOpus() {}

    /** Empty for another codec, surround sound or several streams. */
    static Optional<Sound> decode(byte[] file, Duration limit) throws UnreadableAudioException {
        OggPackets ogg = new OggPackets(file);
        byte[] head = ogg.next();
        if (head == null || !isPlainOpus(head)) {
            return Optional.empty();
        }
        MonoTrack sound = new MonoTrack(RATE, limit);
        List<byte[]> packets = audioPackets(ogg, sound);
        if (ogg.hasOtherStreams()) {
            return Optional.empty();
        }
        ByteBuffer fields = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        int toSkip = Short.toUnsignedInt(fields.getShort(PRE_SKIP_AT));
        try {
            OpusDecoder decoder = new OpusDecoder(RATE, 1);
            decoder.setGain(fields.getShort(GAIN_AT));
            short[] pcm = new short[LONGEST_PACKET];
            for (byte[] packet : packets) {
                int decoded = decoder.decode(packet, 0, packet.length, pcm, 0, pcm.length, false);
                int skipped = Math.min(toSkip, decoded);
                sound.add(pcm, skipped, decoded, 1);
                toSkip -= skipped;
            }
        } catch (OpusException | AssertionError e) {
            // Concentus reports some impossible streams with an AssertionError.
            throw UnreadableAudioException.damaged("Opus: " + e.getMessage());
        }
        return Optional.of(sound.finish());
    }

    private static boolean isPlainOpus(byte[] head) {
        return head.length >= HEAD_SIZE
                && Container.has(head, 0, "OpusHead")
                && (head[MAPPING_AT] == 0 || head[CHANNELS_AT] == 1);
    }

    /** Each packet states the length that it decodes to, so a long note is refused before any decoding. */
    private static List<byte[]> audioPackets(OggPackets ogg, MonoTrack sound) throws UnreadableAudioException {
        List<byte[]> packets = new ArrayList<>();
        long length = 0;
        for (byte[] packet = ogg.next(); packet != null; packet = ogg.next()) {
            if (packet.length == 0 || Container.has(packet, 0, "OpusTags")) {
                continue;
            }
            int samples = OpusPacketInfo.getNumSamples(packet, 0, packet.length, RATE);
            if (samples <= 0) {
                throw UnreadableAudioException.damaged("an Opus packet has no length");
            }
            length += samples;
            sound.expect(length);
            packets.add(packet);
        }
        return packets;
    }
}
