package dev.potluck.speech.audio;

import java.io.ByteArrayInputStream;
import java.time.Duration;
import javazoom.jl.decoder.Bitstream;
import javazoom.jl.decoder.Decoder;
import javazoom.jl.decoder.Header;
import javazoom.jl.decoder.JavaLayerException;
import javazoom.jl.decoder.SampleBuffer;

/** MPEG audio through JLayer. */
final class Mp3 {
    private Mp3() {}

    static Sound decode(byte[] file, Duration limit) throws UnreadableAudioException {
        try {
            refuseIfLong(frames(file), limit);
            return decode(frames(file), limit);
        } catch (JavaLayerException e) {
            throw UnreadableAudioException.damaged("MP3: " + e.getMessage());
        }
    }

    /** Tags are left out: JLayer would allocate whatever size one claims. */
    private static Bitstream frames(byte[] file) {
        int start = Container.afterTags(file);
        return new Bitstream(new ByteArrayInputStream(file, start, file.length - start));
    }

    /** Counting frames is far quicker than decoding them. */
    private static void refuseIfLong(Bitstream frames, Duration limit)
            throws JavaLayerException, UnreadableAudioException {
        double millisLeft = (double) limit.plus(MonoTrack.GRACE).toMillis();
        for (Header header = frames.readFrame(); header != null; header = frames.readFrame()) {
            millisLeft -= seconds(header) * 1000;
            if (millisLeft < 0) {
                throw UnreadableAudioException.tooLong(limit);
            }
            frames.closeFrame();
        }
    }

    private static double seconds(Header header) {
        int samples =
                switch (header.layer()) {
                    case 1 -> 384;
                    case 2 -> 1152;
                    default -> header.version() == Header.MPEG1 ? 1152 : 576;
                };
        return (double) samples / header.frequency();
    }

    private static Sound decode(Bitstream frames, Duration limit) throws JavaLayerException, UnreadableAudioException {
        Header header = frames.readFrame();
        if (header == null) {
            throw UnreadableAudioException.damaged("no MP3 frames");
        }
        MonoTrack sound = new MonoTrack(header.frequency(), limit);
        Decoder decoder = new Decoder();
        while (header != null) {
            SampleBuffer pcm = (SampleBuffer) decoder.decodeFrame(header, frames);
            sound.add(pcm.getBuffer(), 0, pcm.getBufferLength(), pcm.getChannelCount());
            frames.closeFrame();
            header = frames.readFrame();
        }
        return sound.finish();
    }
}
