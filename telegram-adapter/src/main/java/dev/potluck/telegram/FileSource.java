package dev.potluck.telegram;

import dev.potluck.delivery.Downloads;
import dev.potluck.messages.Attachment;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import okhttp3.Call;
import okhttp3.Callback;
import okhttp3.Response;
import org.telegram.telegrambots.meta.api.methods.GetFile;

/** Downloads the files that come with messages. Its failures never hold the URL, which holds the token. */
final class FileSource implements Downloads.Source {
    private final BotApi api;

    FileSource(BotApi api) {
        this.api = api;
    }

    @Override
    public CompletableFuture<byte[]> fetch(Attachment attachment, int mostBytes) {
        return api.call(new GetFile(attachment.reference()))
                .exceptionallyCompose(failure -> CompletableFuture.failedFuture(explain(Fault.of(failure))))
                .thenCompose(file -> {
                    Reader reader = new Reader(mostBytes);
                    api.download(file.getFilePath()).enqueue(reader);
                    return reader.bytes;
                });
    }

    private static Exception explain(Fault fault) {
        return fault.says("file is too big") ? new Downloads.TooLargeException() : unavailable(fault);
    }

    private static IOException unavailable(Object reason) {
        return new IOException("Telegram did not hand over the file (" + reason + ")");
    }

    private static final class Reader implements Callback {
        private final CompletableFuture<byte[]> bytes = new CompletableFuture<>();
        private final int mostBytes;

        Reader(int mostBytes) {
            this.mostBytes = mostBytes;
        }

        @Override
        public void onResponse(Call call, Response response) {
            try (response) {
                if (!response.isSuccessful()) {
                    bytes.completeExceptionally(unavailable(response.code()));
                } else if (response.body().source().request(mostBytes + 1L)) {
                    bytes.completeExceptionally(new Downloads.TooLargeException());
                } else {
                    bytes.complete(response.body().source().readByteArray());
                }
            } catch (IOException e) {
                onFailure(call, e);
            }
        }

        @Override
        public void onFailure(Call call, IOException failure) {
            bytes.completeExceptionally(unavailable(Fault.of(failure)));
        }
    }
}
