package dev.potluck.app;

import dev.potluck.storage.Backups;
import dev.potluck.storage.PostgresServer;
import picocli.CommandLine;

@CommandLine.Command(
        name = "move-to-postgres",
        description = "Copy the SQLite store into the empty database at DATABASE_URL, once Potluck is stopped.")
final class MoveCommand implements Runnable {
    @Override
    public void run() {
        Configuration configuration = Configuration.load("warn");
        if (!(configuration.store instanceof PostgresServer target)) {
            throw new StartException("Set DATABASE_URL to the empty PostgreSQL database to move into.");
        }
        long rows = Backups.move(configuration.sqliteFile(), target);
        System.out.println("Copied " + rows + " rows to " + target + ". " + configuration.sqliteFile()
                + " is still there, and is not used while DATABASE_URL is set.");
    }
}
