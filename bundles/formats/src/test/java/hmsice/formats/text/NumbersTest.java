package hmsice.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @Property(seed = "1", tries = 500)
    void anyDoubleIsReadExactlyWithEitherSign(@ForAll long mantissa, @ForAll @IntRange(min = -5, max = 25) int scale) {
        BigDecimal value = BigDecimal.valueOf(mantissa, scale);
        for (String text : List.of(value.toPlainString(), value.toString())) {
            assertThat(Numbers.DECIMAL_POINT.parse(text)).isEqualTo(Double.parseDouble(text));
            assertThat(Numbers.DECIMAL_COMMA.parse(text.replace('.', ','))).isEqualTo(Double.parseDouble(text));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234", "1d", "0x1p3", "1.2.3", "12 MPa", "#DIV/0!"})
    void refusesWhatIsAmbiguousOrNoNumber(String cell) {
        assertThatThrownBy(() -> Numbers.DECIMAL_POINT.parse(cell)).hasMessageContaining(cell);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1,234.5", "-1.234,5", "−1 234,5", "-1'234.5", "-1234,5", "-1.2345E+3"})
    void readsWhatCanMeanOnlyOneThing(String cell) {
        assertThat(Numbers.DECIMAL_POINT.parse(cell)).isEqualTo(-1234.5);
    }
}
