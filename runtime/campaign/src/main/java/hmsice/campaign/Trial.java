package hmsice.campaign;

import java.io.IOException;
import java.util.Optional;

/** One kind of mistreatment. Overloads go in all the while, and are counted afterwards. */
interface Trial {
    int USUAL_CHANNELS = 256;

    /** Sets the vessel under way and mistreats it. The product must be running at the end. */
    void run(Vessel vessel) throws IOException, InterruptedException;

    default int channels() {
        return USUAL_CHANNELS;
    }

    /** What the trial needs and this machine does not have. */
    default Optional<String> lacking() {
        return Optional.empty();
    }
}
