package hmsice.api.operation;

import hmsice.api.Keyword;
import hmsice.api.Text;
import hmsice.api.bus.Topic;
import hmsice.api.plugin.Notation;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The notations that are running, once a second.
 *
 * @param inForce as 1.4.1 writes it, with those whose layout is met: {@code HMS-ICE (Turn, Glancing)}
 * @param notations the base's own among them
 */
public record NotationStates(String inForce, List<State> notations) {
    public static final Topic<NotationStates> TOPIC = Topic.state("notations", NotationStates.class);
    public static final NotationStates NONE = new NotationStates("", List.of());

    public record State(
            String notation,
            List<Notation.Finding> findings,
            List<Notation.Finding> analysis,
            @Nullable Mode mode) {}

    /** The crew's choice always wins over the evidence. */
    public record Mode(Text title, Choice choice, Evidence evidence, boolean inEffect) {}

    public enum Choice implements Keyword {
        AUTO,
        ON,
        OFF
    }

    public boolean inEffect(String notation) {
        return notations.stream()
                .anyMatch(state -> state.notation().equals(notation)
                        && state.mode() != null
                        && state.mode().inEffect());
    }
}
