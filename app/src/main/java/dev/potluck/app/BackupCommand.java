package dev.potluck.app;

import dev.potluck.storage.Backups;
import java.nio.file.Path;
import picocli.CommandLine;

@CommandLine.Command(name = "backup", description = "Write a consistent copy of the store, while it runs.")
final class BackupCommand implements Runnable {
    @CommandLine.Parameters(paramLabel = "FILE", description = "The file to create.")
    Path file = Path.of("");

    @Override
    public void run() {
        Configuration configuration = Configuration.load("warn");
        Backups.write(configuration.store, file);
        System.out.println("Backed up " + configuration.store + " to " + file + ".");
    }
}
