package hmsice.bus;

import static org.assertj.core.api.Assertions.assertThat;

import hmsice.api.bus.Topic;
import hmsice.api.bus.Topics;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class SwitchboardTest {
    @Test
    void aConditionSentBeforeTheBaseListensReachesItOnce() {
        Switchboard board = new Switchboard();
        String topic = Topics.CONDITION.name();
        List<Byte> heard = new CopyOnWriteArrayList<>();
        List<Inbox> inboxes = List.of(
                new Inbox(Topic.EVENT + "#", envelope -> {}),
                new Inbox(topic, envelope -> heard.add(envelope.payload()[0])),
                new Inbox(topic, envelope -> heard.add((byte) -envelope.payload()[0])));

        board.add(inboxes.get(0));
        board.dispatch(new Envelope(topic, new byte[] {1}));
        board.add(inboxes.get(1));
        board.dispatch(new Envelope(topic, new byte[] {2}));
        board.add(inboxes.get(2));
        inboxes.forEach(Inbox::close);

        assertThat(heard).containsExactly((byte) 1, (byte) 2);
    }
}
