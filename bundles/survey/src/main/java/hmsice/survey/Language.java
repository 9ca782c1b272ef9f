package hmsice.survey;

import hmsice.api.Keyword;
import hmsice.api.Text;

/** A language of reports, exports and the manual. */
public enum Language implements Keyword {
    EN,
    ZH;

    public String of(Text text) {
        return this == EN ? text.en() : text.zh();
    }
}
