package hmsice.drivers.resistive;

import hmsice.api.Keyword;
import hmsice.api.driver.Instrument;
import hmsice.api.driver.Link;
import hmsice.api.driver.Sensor;
import hmsice.api.samples.Channel;
import hmsice.api.ship.Settings;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One polled amplifier. It has no sample clock: each poll takes a slot of ours, and a slot missed is a lost scan. */
final class Amplifier implements Instrument {
    /** A poll this late still takes its own slot, so that ordinary jitter does not break up the signal. */
    private static final long TOLERATED_DELAY_NANOS = TimeUnit.MILLISECONDS.toNanos(20);

    private enum Table implements Keyword {
        HOLDING,
        INPUT
    }

    private enum WordOrder implements Keyword {
        HIGH_FIRST,
        LOW_FIRST
    }

    /** One request, and the channels it answers. */
    private record Batch(int address, int end, List<Integer> channels) {}

    private final String host;
    private final int port;
    private final int unit;
    private final int function;
    private final double rateHz;
    private final String model;
    private final String serialNumber;
    private final List<Register> registers;
    private final List<Batch> batches;
    private final Transducers transducers;

    Amplifier(Settings settings) {
        host = settings.text("host");
        port = settings.integer("port", 1, 65_535, 502);
        unit = settings.integer("unit_id", 0, 255, 1);
        function = settings.keyword("table", Table.HOLDING) == Table.INPUT ? Modbus.READ_INPUT : Modbus.READ_HOLDING;
        rateHz = settings.number("rate_hz", 1, 2000, 200);
        model = settings.text("model", "Modbus amplifier");
        serialNumber = settings.text("serial_number", "");
        int firstNumber = settings.integer("first_register", 0, 400_001, 0);
        boolean lowWordFirst = settings.keyword("word_order", WordOrder.HIGH_FIRST) == WordOrder.LOW_FIRST;
        List<Settings> sections = settings.sections("channels");
        registers = sections.stream()
                .map(section -> Register.read(section, firstNumber, lowWordFirst))
                .toList();
        requireApart(sections);
        batches = batch(registers, settings.flag("read_between", false));
        transducers =
                new Transducers(sections.stream().map(Transducer::ofRegister).toList());
    }

    /** Half of one value joined to half of the next would be read as a steady strain, whatever the load. */
    private void requireApart(List<Settings> sections) {
        Set<Integer> secondWords = registers.stream()
                .filter(register -> register.end() - register.address() == 2)
                .map(register -> register.address() + 1)
                .collect(Collectors.toSet());
        for (int i = 0; i < registers.size(); i++) {
            if (secondWords.contains(registers.get(i).address())) {
                sections.get(i)
                        .problem(
                                "register",
                                "this is the second half of another channel's value; a 32-bit format takes two registers");
            }
        }
    }

    /** As few requests as can be. Many amplifiers refuse one that covers a register they do not have. */
    private static List<Batch> batch(List<Register> registers, boolean readBetween) {
        Deque<Batch> batches = new ArrayDeque<>();
        List<Integer> byAddress = IntStream.range(0, registers.size())
                .boxed()
                .sorted(Comparator.comparingInt(
                        channel -> registers.get(channel).address()))
                .toList();
        for (int channel : byAddress) {
            Register register = registers.get(channel);
            Batch last = batches.peekLast();
            boolean joins = last != null
                    && (readBetween || register.address() <= last.end())
                    && register.end() - last.address() <= Modbus.MOST_REGISTERS;
            Batch batch = joins ? batches.removeLast() : new Batch(register.address(), 0, new ArrayList<>());
            batch.channels().add(channel);
            batches.add(new Batch(batch.address(), Math.max(batch.end(), register.end()), batch.channels()));
        }
        return List.copyOf(batches);
    }

    @Override
    public List<Channel> channels() {
        return transducers.channels();
    }

    @Override
    public List<Sensor> sensors() {
        return transducers.sensors();
    }

    @Override
    public void acquire(Link link) throws IOException, InterruptedException {
        Modbus amplifier = new Modbus(link.connect(host, port), unit);
        // The first answer proves the settings, and is often slow.
        poll(amplifier);
        link.online(model, serialNumber, rateHz, 1);
        double periodNanos = 1e9 / rateHz;
        long startNanos = System.nanoTime();
        for (long slot = 0; ; slot++) {
            long dueNanos = startNanos + Math.round(slot * periodNanos);
            sleepUntil(dueNanos);
            long lateNanos = System.nanoTime() - dueNanos;
            if (lateNanos > TOLERATED_DELAY_NANOS) {
                slot += (long) (lateNanos / periodNanos);
            }
            double[] signals = poll(amplifier);
            link.scan(slot, transducers.values(signals), signals);
        }
    }

    private double[] poll(Modbus amplifier) throws IOException {
        double[] signals = new double[registers.size()];
        for (Batch batch : batches) {
            ByteBuffer words = amplifier.read(function, batch.address(), batch.end() - batch.address());
            for (int channel : batch.channels()) {
                signals[channel] = registers.get(channel).signal(words, batch.address());
            }
        }
        return signals;
    }

    /** Thread.sleep rounds up to whole milliseconds, which is too coarse at these rates. */
    private static void sleepUntil(long dueNanos) throws InterruptedException {
        for (long left = dueNanos - System.nanoTime(); left > 0; left = dueNanos - System.nanoTime()) {
            LockSupport.parkNanos(left);
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
        }
    }
}
