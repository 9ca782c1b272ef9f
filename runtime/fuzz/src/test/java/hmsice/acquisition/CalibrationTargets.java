package hmsice.acquisition;

import hmsice.api.BadInputException;
import hmsice.api.Json;
import hmsice.fuzz.Examples;
import hmsice.fuzz.Fixtures;
import hmsice.fuzz.Target;
import java.util.List;

/** The file of calibrations. */
public final class CalibrationTargets {
    private CalibrationTargets() {}

    public static List<Target> all() {
        return List.of(new Target(
                "calibrations",
                scratch -> List.of(Examples.stateFile(CalibrationBook.Stored.class)),
                (input, scratch) -> {
                    scratch.write("state/calibration.json", input);
                    CalibrationBook book = new CalibrationBook(scratch.folder(), List.of(), null, Fixtures.CLOCK);
                    if (book.loss(1).isPresent()) {
                        throw new BadInputException("the crew is told that it is lost");
                    }
                    Target.require(book.correction("P1").plausible(), "a plausible correction");
                    Target.require(Json.bytes(book.channels()).length > 0, "it can be shown");
                }));
    }
}
