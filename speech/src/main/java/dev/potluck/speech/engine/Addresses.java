package dev.potluck.speech.engine;

import java.net.URI;

/** Joins addresses that operators write with or without a final slash. */
final class Addresses {
    private Addresses() {}

    static URI under(URI folder, String path) {
        String root = folder.toString();
        return URI.create(root.endsWith("/") ? root + path : root + "/" + path);
    }
}
