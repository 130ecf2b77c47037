package dev.potluck.speech.audio;

import java.util.Optional;

/** A kind of file, known by its first bytes. */
public enum Container {
    OGG("ogg"),
    WAV("wav"),
    MP3("mp3"),
    MP4("mov"),
    WEBM("matroska"),
    FLAC("flac"),
    AAC("aac"),
    AMR("amr"),
    AIFF("aiff"),
    CAF("caf");

    private static final int ID3_HEADER = 10;
    private static final int ID3_SIZE_AT = 6;

    private final String demuxer;

    Container(String demuxer) {
        this.demuxer = demuxer;
    }

    public static Optional<Container> of(byte[] file) {
        if (has(file, 0, "OggS")) {
            return Optional.of(OGG);
        }
        if (has(file, 0, "RIFF") && has(file, 8, "WAVE")) {
            return Optional.of(WAV);
        }
        if (has(file, 4, "ftyp")) {
            return Optional.of(MP4);
        }
        if (has(file, 0, "\u001aE\u00df\u00a3")) {
            return Optional.of(WEBM);
        }
        if (has(file, 0, "#!AMR")) {
            return Optional.of(AMR);
        }
        if (has(file, 0, "FORM") && has(file, 8, "AIF")) {
            return Optional.of(AIFF);
        }
        if (has(file, 0, "caff")) {
            return Optional.of(CAF);
        }
        return bareStream(file, afterTags(file));
    }

    /** ffmpeg's name for it. */
    String demuxer() {
        return demuxer;
    }

    /** Where the audio starts, past any ID3 tags and their padding. */
    static int afterTags(byte[] file) {
        int at = 0;
        while (has(file, at, "ID3") && at + ID3_HEADER <= file.length) {
            int size = 0;
            for (int i = ID3_SIZE_AT; i < ID3_HEADER; i++) {
                size = (size << 7) | (file[at + i] & 0x7f);
            }
            at = Math.min(file.length, at + ID3_HEADER + size);
            while (at < file.length && file[at] == 0) {
                at++;
            }
        }
        return at;
    }

    static boolean has(byte[] file, int at, String magic) {
        if (at + magic.length() > file.length) {
            return false;
        }
        for (int i = 0; i < magic.length(); i++) {
            if (file[at + i] != (byte) magic.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    /** MPEG audio and AAC both start a frame with eleven set bits; AAC then gives its layer as zero. */
    private static Optional<Container> bareStream(byte[] file, int at) {
        if (has(file, at, "fLaC")) {
            return Optional.of(FLAC);
        }
        if (at + 1 >= file.length || (file[at] & 0xff) != 0xff || (file[at + 1] & 0xe0) != 0xe0) {
            return Optional.empty();
        }
        return Optional.of((file[at + 1] & 0x06) == 0 ? AAC : MP3);
    }
}
