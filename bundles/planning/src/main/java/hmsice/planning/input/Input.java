package hmsice.planning.input;

import hmsice.api.Text;
import hmsice.rules.design.Particular;
import hmsice.rules.ice.IceForces;

/** What a calculation can be told: an option on the command line, a parameter of a route and a field on the page. */
public enum Input {
    CLASS("class", "Ice class", "冰级", "PC1–PC7"),
    LENGTH("length", "Length", "船长", "m", 5, 500),
    DISPLACEMENT("displacement", "Displacement", "排水量", "t", Particular.DISPLACEMENT_T),
    BREADTH("breadth", "Breadth", "船宽", "m", Particular.BREADTH_M),
    DRAUGHT("draught", "Draught", "吃水", "m", 0.1, 40),
    STEM_ANGLE("stem-angle", "Stem angle", "首柱倾角", "°", Particular.STEM_ANGLE_DEG),
    WATERLINE_ANGLE("waterline-angle", "Waterline angle", "水线角", "°", Particular.WATERLINE_ANGLE_DEG),
    WATERPLANE_AREA("waterplane-area", "Waterplane area", "水线面面积", "m²", Particular.WATERPLANE_AREA_M2),
    BOW_LENGTH("bow-length", "Bow length", "首部长度", "m", Particular.BOW_LENGTH_M),
    BOW_EXPONENT("bow-exponent", "Bow shape exponent", "首部形状指数", "", Particular.BOW_SHAPE_EXPONENT),
    BOW("bow", "Bow sub-regions, metres from stem:α:β′", "首部分区，距首柱米数:α:β′", ""),
    AREA("area", "Hull area", "船体区域", ""),
    SPACING("spacing", "Frame spacing", "骨材间距", "m", 0.1, 2),
    SPAN("span", "Span", "跨距", "m", 0.1, 30),
    YIELD("yield", "Yield stress", "屈服应力", "MPa", 100, 1500),

    WIDTH("width", "Contact width", "接触宽度", "m", 0.01, 500),
    THICKNESS("thickness", "Ice thickness", "冰厚", "m", 0.01, 10),
    DEGREE_DAYS("degree-days", "Or freezing degree-days", "或冻冰度日", "°C·d", 10, 15_000),
    CRUSHING_STRENGTH("strength", "Strength coefficient CR", "冰强度系数 CR", "MPa", 0.01, 20),
    BENDING_STRENGTH("strength", "Flexural strength", "弯曲强度", "MPa", 0.01, 5),
    SLOPE("angle", "Slope from horizontal", "斜面倾角", "°", 1, IceForces.STEEPEST_DEG),
    SAMPLES("samples", "Samples", "样本数", "", 100, 5_000_000),
    SEED("seed", "Seed", "随机种子", "", 0, 1e15),

    METHOD("method", "Resistance method", "阻力计算方法", ""),
    LEVEL_THICKNESS("thickness", "Ice thickness", "冰厚", "m", 0, 5),
    CONCENTRATION("concentration", "Concentration", "密集度", "/10", 0, 10),
    SPEED("speed", "Speed", "航速", "kn", 0, 30),
    FRICTION("friction", "Friction", "摩擦系数", "", 0.01, 0.3),
    FLEXURAL_STRENGTH("strength", "Flexural strength", "弯曲强度", "MPa", 0.1, 2),
    ICE_MODULUS("ice-modulus", "Ice modulus", "冰弹性模量", "GPa", 0.5, 10),
    ICE_DENSITY("ice-density", "Ice density", "冰密度", "kg/m³", 720, 940),
    SCALE("scale", "Model scale λ", "缩尺比 λ", "", 1, 200),
    MODULUS_RATIO("modulus-ratio", "Modulus ratio λE", "弹性模量比 λE", "", 0.01, 1000),
    THRUST("thrust", "Thrust, knots:kN", "推力，节:kN", ""),
    OPEN_WATER("open-water", "Open-water resistance, knots:kN", "敞水阻力，节:kN", "");

    private final String key;
    private final String en;
    private final String zh;
    private final String unit;
    private final double min;
    private final double max;

    Input(String key, String en, String zh, String unit) {
        this(key, en, zh, unit, Double.NaN, Double.NaN);
    }

    Input(String key, String en, String zh, String unit, Particular range) {
        this(key, en, zh, unit, range.min(), range.max());
    }

    Input(String key, String en, String zh, String unit, double min, double max) {
        this.key = key;
        this.en = en;
        this.zh = zh;
        this.unit = unit;
        this.min = min;
        this.max = max;
    }

    /** Unique within a calculation. */
    public String key() {
        return key;
    }

    public Text label() {
        return new Text(en, zh);
    }

    public String unit() {
        return unit;
    }

    /** NaN for an input that is not one number. */
    public double min() {
        return min;
    }

    public double max() {
        return max;
    }
}
