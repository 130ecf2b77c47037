package dev.potluck.storage;

import java.util.concurrent.ThreadFactory;

/** Background threads with names that read well in a thread dump. */
public final class Threads {
    private Threads() {}

    public static ThreadFactory named(String name) {
        return work -> {
            Thread thread = new Thread(work, "potluck-" + name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
