package dev.potluck.web.api;

import dev.potluck.web.Api;
import dev.potluck.web.Endpoints;
import io.vertx.core.http.HttpMethod;
import java.util.function.Supplier;

/** Prometheus metrics, for those who may use the API. */
public record MetricsEndpoints(Supplier<String> scrape) implements Endpoints {
    @Override
    public String description() {
        return "metrics";
    }

    @Override
    public void mount(Api api) {
        api.guarded(
                HttpMethod.GET,
                "/metrics",
                context -> context.vertx()
                        .executeBlocking(scrape::get, false)
                        .onSuccess(text -> context.response()
                                .putHeader("Content-Type", "text/plain; version=0.0.4; charset=utf-8")
                                .end(text))
                        .onFailure(context::fail));
    }
}
