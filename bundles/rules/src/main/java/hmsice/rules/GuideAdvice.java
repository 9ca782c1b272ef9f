package hmsice.rules;

import hmsice.api.Text;
import hmsice.api.monitor.Advice;
import hmsice.api.ship.Region;

/** Table 2.9.2. It knows bow, midship and stern; a shoulder counts as the bow and a quarter as the stern. */
public record GuideAdvice(Text danger, Advice advice) {
    private static final GuideAdvice BOW = of(
            new Text("The bow may be damaged; its stringers and floors may fail.", "船首结构可能受损，首部纵桁、肋板可能失效。"),
            new Text("Reduce speed, change course or stop the operation.", "请降低航速，也可改向或中止作业。"));
    private static final GuideAdvice MIDSHIP = of(
            new Text("The side plating may be damaged; side stringers and frames may fail.", "舷侧外板可能受损，舷侧纵桁、肋骨可能失效。"),
            new Text("Reduce speed or increase the turning radius.", "请降低航速，也可把弯转得更缓。"));
    private static final GuideAdvice STERN = of(
            new Text("The stern frame may be damaged; stern stringers and floors may fail.", "尾柱可能受损，尾部纵桁、肋板可能失效。"),
            new Text("Reduce speed.", "请降低航速。"));

    public static GuideAdvice forRegion(Region region) {
        return switch (region) {
            case BOW, SHOULDER -> BOW;
            case MIDSHIP -> MIDSHIP;
            case QUARTER, STERN -> STERN;
        };
    }

    private static GuideAdvice of(Text danger, Text advice) {
        return new GuideAdvice(danger, new Advice("2.9.2", advice));
    }
}
