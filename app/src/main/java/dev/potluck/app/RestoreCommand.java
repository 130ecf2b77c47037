package dev.potluck.app;

import dev.potluck.storage.Backups;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(name = "restore", description = "Put a backup in the place of the store, once Potluck is stopped.")
final class RestoreCommand implements Runnable {
    @CommandLine.Parameters(paramLabel = "FILE", description = "A file that backup wrote.")
    Path file = Path.of("");

    @Override
    public void run() {
        Configuration configuration = Configuration.load("warn");
        Path aside = configuration.dataDir.resolve("before-restore-" + System.currentTimeMillis() + ".db");
        boolean kept = Backups.restore(file, configuration.store, aside);
        System.out.println("Restored " + file + " to " + configuration.store + ".");
        if (kept) {
            System.out.println("What it held before is in " + aside + ". Delete that when you no longer need it.");
        }
    }
}
