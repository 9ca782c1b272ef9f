package hmsice.api.ice;

import hmsice.api.Keyword;
import hmsice.api.Text;

/** WMO stages of development, in rising order of their greatest thickness. */
public enum Stage implements Keyword {
    NEW("81", 0, 0.1, "new ice", "初生冰"),
    NILAS("82", 0, 0.1, "nilas", "尼罗冰"),
    GREY("84", 0.1, 0.15, "grey ice", "灰冰"),
    YOUNG("83", 0.1, 0.3, "young ice", "初期冰"),
    GREY_WHITE("85", 0.15, 0.3, "grey-white ice", "灰白冰"),
    THIN_FIRST_YEAR_1("88", 0.3, 0.5, "thin first-year, stage 1", "薄一年冰（第一阶段）"),
    THIN_FIRST_YEAR("87", 0.3, 0.7, "thin first-year", "薄一年冰"),
    THIN_FIRST_YEAR_2("89", 0.5, 0.7, "thin first-year, stage 2", "薄一年冰（第二阶段）"),
    MEDIUM_FIRST_YEAR("91", 0.7, 1.2, "medium first-year", "中一年冰"),
    FIRST_YEAR("86", 0.3, 2, "first-year ice", "一年冰"),
    THICK_FIRST_YEAR("93", 1.2, 2, "thick first-year", "厚一年冰"),
    SECOND_YEAR("96", 1.2, 2.5, "second-year ice", "二年冰"),
    OLD("95", 1.2, 4, "old ice", "陈冰"),
    MULTI_YEAR("97", 2, 4, "multi-year ice", "多年冰"),
    GLACIER("98", Double.NaN, Double.NaN, "glacial ice", "冰川冰"),
    UNKNOWN("99", Double.NaN, Double.NaN, "ice of unknown stage", "冰型不明");

    private final String code;
    private final double thinnestM;
    private final double thickestM;
    private final String en;
    private final String zh;

    Stage(String code, double thinnestM, double thickestM, String en, String zh) {
        this.code = code;
        this.thinnestM = thinnestM;
        this.thickestM = thickestM;
        this.en = en;
        this.zh = zh;
    }

    /** Its code in SIGRID-3. */
    public String code() {
        return code;
    }

    /** NaN for glacial and unknown ice. */
    public double thinnestM() {
        return thinnestM;
    }

    /** Of level ice. From thick first-year ice on, WMO sets no upper bound and this is a usual figure. */
    public double thickestM() {
        return thickestM;
    }

    /** Whether it has survived a summer, and so is much harder. */
    public boolean isOld() {
        return this == SECOND_YEAR || this == OLD || this == MULTI_YEAR;
    }

    public Text label() {
        return new Text(en, zh);
    }
}
