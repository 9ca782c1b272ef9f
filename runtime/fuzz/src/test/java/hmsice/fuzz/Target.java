package hmsice.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import hmsice.api.BadInputException;
import java.util.Arrays;
import java.util.List;

/**
 * One parser, with what the product does with its result.
 *
 * @param refusal the exception by which it declares that it refuses an input; any other that escapes is a finding
 */
public record Target(String name, Class<? extends Exception> refusal, Seeds seeds, Parser parser) {
    /** Sound inputs, from which the fuzzers start. */
    public interface Seeds {
        List<byte[]> make(Scratch scratch) throws Exception;
    }

    public interface Parser {
        void read(byte[] input, Scratch scratch) throws Exception;
    }

    /** For a parser that refuses with {@link BadInputException}. */
    public Target(String name, Seeds seeds, Parser parser) {
        this(name, BadInputException.class, seeds, parser);
    }

    /** Returns whether the input was accepted. */
    boolean run(byte[] input, Scratch scratch) throws Exception {
        try {
            parser.read(input, scratch);
            return true;
        } catch (Exception e) {
            if (refusal.isInstance(e)) {
                return false;
            }
            throw e;
        }
    }

    public static Seeds texts(String... texts) {
        return scratch -> Arrays.stream(texts).map(text -> text.getBytes(UTF_8)).toList();
    }

    /** States what must hold of whatever a parser accepts. */
    public static void require(boolean holds, String what) {
        if (!holds) {
            throw new AssertionError(what);
        }
    }
}
