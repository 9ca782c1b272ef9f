package hmsice.fuzz;

import hmsice.api.web.Request;
import java.util.Optional;

/** A request with a body and no parameters. */
public record Posted(byte[] body) implements Request {
    @Override
    public String who() {
        return "mate";
    }

    @Override
    public Optional<String> parameter(String name) {
        return Optional.empty();
    }
}
