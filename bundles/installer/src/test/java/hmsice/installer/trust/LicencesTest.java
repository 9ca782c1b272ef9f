package hmsice.installer.trust;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import hmsice.api.monitor.Passage;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LicencesTest {
    private static final int IMO = 9999993;
    private static final Licence TERMS = new Licence(IMO, List.of("Turn", "Stern-Ahead"), LocalDate.of(2030, 6, 30));
    private static final Instant LAST_SECOND = Instant.parse("2030-06-30T23:59:59Z");
    private static final Instant EXPIRY = Instant.parse("2030-07-01T00:00:00Z");

    @TempDir
    Path home;

    private Licences licences;
    private String issued;

    @BeforeEach
    void trustTheVendor() throws Exception {
        Trust.add(home, Keys.VENDOR.certificatePem());
        licences = new Licences(home, IMO, Trust.of(home.resolve("no-distribution"), home));
        issued = new String(Keys.VENDOR.issue(TERMS), UTF_8);
    }

    @Test
    void itAllowsOnlyItsNotationsToTheEndOfItsLastDay() throws Exception {
        licences.install(issued.getBytes(UTF_8), LAST_SECOND);
        assertThat(licences.allow("stern ahead", LAST_SECOND, Passage.NONE)).isTrue();
        assertThat(licences.allow("Drift", LAST_SECOND, Passage.NONE)).isFalse();
        assertThat(licences.allow("Turn", EXPIRY, Passage.NONE)).isFalse();
    }

    @Test
    void itLastsThroughAPassageBegunInTime() throws Exception {
        licences.install(issued.getBytes(UTF_8), LAST_SECOND);
        Instant later = EXPIRY.plus(Duration.ofDays(90));
        assertThat(licences.allow("Turn", later, new Passage(1, true, LAST_SECOND, null, null)))
                .isTrue();
        assertThat(licences.allow("Turn", later, new Passage(1, false, LAST_SECOND, null, later)))
                .isFalse();
        assertThat(licences.allow("Turn", later, new Passage(2, true, EXPIRY, null, null)))
                .isFalse();
    }

    @Test
    void licencesAddUpAndABrokenOneSpoilsNoOther() throws Exception {
        licences.install(issued.getBytes(UTF_8), LAST_SECOND);
        Files.writeString(home.resolve("licences/broken.licence"), "{");
        licences.install(Keys.VENDOR.issue(new Licence(IMO, List.of("Turn"), null)), LAST_SECOND);
        assertThat(licences.allow("Turn", EXPIRY, Passage.NONE)).isTrue();
        assertThat(licences.allow("Stern-Ahead", LAST_SECOND, Passage.NONE)).isTrue();
        assertThat(licences.held())
                .filteredOn(held -> held.problem() != null)
                .extracting(Licences.Held::file)
                .containsExactly("broken.licence");
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,''", "UTF-8,\uFEFF", "UTF-16LE,\uFEFF", "UTF-16BE,\uFEFF", "UTF-16LE,''"})
    void licenceAndCertificateSurviveBeingSavedAgain(String charset, String mark) throws Exception {
        Function<String, byte[]> saved =
                text -> (mark + "\n" + text).replace("\n", "\r\n").getBytes(Charset.forName(charset));
        assertThat(licences.install(saved.apply(issued), LAST_SECOND)).isEqualTo(TERMS);
        assertThat(Trust.add(home, saved.apply(new String(Keys.VENDOR.certificatePem(), UTF_8))))
                .isEqualTo("CN=Vendor");
    }

    @ParameterizedTest
    @CsvSource({"Turn,Drift", "2030,2040", "9999993,9074729", "'\"2030-06-30\"',null", "signature,unsigned"})
    void anAlteredTermIsRefused(String from, String to) {
        assertRefused(issued.replace(from, to).getBytes(UTF_8), "altered, or not signed");
    }

    @Test
    void aStrangersOrAnotherShipsOrAnExpiredOneIsRefused() throws Exception {
        assertRefused(Keys.STRANGER.issue(TERMS), "not signed by a key that this system trusts");
        assertRefused(
                Keys.VENDOR.issue(new Licence(9074729, List.of("Turn"), null)),
                "for IMO 9074729, and this ship is IMO 9999993");
        assertRefused(
                Keys.VENDOR.issue(new Licence(IMO, List.of("Turn"), LocalDate.of(2030, 6, 29))),
                "expired on 2030-06-29");
    }

    @Test
    void anotherKindOfFileIsRefused() {
        assertRefused(Keys.VENDOR.certificatePem(), "not a licence");
        assertRefused("{\"format\":1,\"licence\":{}}".getBytes(UTF_8), "not a licence");
        assertRefused("{\"format\":2}".getBytes(UTF_8), "needs a later release");
        assertRefused(new byte[Licence.MAX_BYTES + 1], "larger than 64 kB");
        assertThatThrownBy(() -> Trust.add(home, issued.getBytes(UTF_8))).hasMessageContaining("not a certificate");
    }

    @Property(seed = "4", tries = 200)
    void aChangedByteIsRefusedOrChangesNoTerm(@ForAll @IntRange(max = 999) int place, @ForAll byte value)
            throws IOException {
        byte[] file = Keys.VENDOR.issue(TERMS);
        file[place * file.length / 1000] = value;
        try {
            assertThat(Licence.verify(file, Keys.TRUSTED)).isEqualTo(TERMS);
        } catch (Refusal e) {
            assertThat(e.getMessage()).contains("licence");
        }
    }

    private void assertRefused(byte[] content, String reason) {
        assertThatThrownBy(() -> licences.install(content, LAST_SECOND))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(reason);
        assertThat(home.resolve(Licences.FOLDER)).doesNotExist();
    }
}
