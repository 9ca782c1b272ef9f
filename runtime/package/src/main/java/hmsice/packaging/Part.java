package hmsice.packaging;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A third party's work that the product holds.
 *
 * @param type as CycloneDX has it
 * @param purl its package URL; empty for a file that came inside another package
 * @param licence an SPDX id; where the authors offer several, the one that the product takes
 * @param sha256 of the file that was published; empty where there is no one file
 * @param notices the licence and notice files that came with it
 */
record Part(
        String type,
        String name,
        String version,
        String purl,
        String licence,
        String authors,
        String website,
        String sha256,
        List<String> notices) {
    private static final Pattern NOTICE_FILE =
            Pattern.compile("(?i)(META-INF/)?([\\w-]*(LICEN[CS]E|NOTICE)[\\w-]*(\\.(txt|md))?|about\\.html)");

    static boolean isNotice(String path) {
        return NOTICE_FILE.matcher(path).matches();
    }

    String title() {
        return name + " " + version;
    }
}
