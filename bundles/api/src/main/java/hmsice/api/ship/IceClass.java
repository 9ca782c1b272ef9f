package hmsice.api.ship;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Polar classes, and the CCS B classes with their Finnish-Swedish names. */
public enum IceClass {
    PC1("PC1"),
    PC2("PC2"),
    PC3("PC3"),
    PC4("PC4"),
    PC5("PC5"),
    PC6("PC6"),
    PC7("PC7"),
    B1_STAR("B1*", "IA Super"),
    B1("B1", "IA"),
    B2("B2", "IB"),
    B3("B3", "IC");

    private final String label;
    private final String otherName;

    IceClass(String label) {
        this(label, label);
    }

    IceClass(String label, String otherName) {
        this.label = label;
        this.otherName = otherName;
    }

    @JsonValue
    public String label() {
        return label;
    }

    public boolean polar() {
        return label.startsWith("PC");
    }

    /** Reads either name, in any letter case and spacing. */
    public static Optional<IceClass> parse(String typed) {
        String wanted = squeezed(typed);
        return Arrays.stream(values())
                .filter(each -> wanted.equals(squeezed(each.label)) || wanted.equals(squeezed(each.otherName)))
                .findFirst();
    }

    private static String squeezed(String name) {
        return name.replaceAll("[\\s_-]", "").toUpperCase(Locale.ROOT);
    }
}
