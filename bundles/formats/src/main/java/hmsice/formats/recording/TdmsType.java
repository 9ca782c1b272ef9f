package hmsice.formats.recording;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;

/** The TDMS data types that have a fixed size. */
enum TdmsType {
    I8(1, 1),
    I16(2, 2),
    I32(3, 4),
    I64(4, 8),
    U8(5, 1),
    U16(6, 2),
    U32(7, 4),
    U64(8, 8),
    F32(9, 4),
    F64(10, 8),
    F32_WITH_UNIT(0x19, 4),
    F64_WITH_UNIT(0x1A, 8),
    BOOLEAN(0x21, 1),
    TIME(0x44, 16);

    static final int STRING = 0x20;

    /** 2020 in seconds since 1904. Counting from nearer keeps a double's fraction fine enough. */
    private static final long RECENT_S = 3_660_681_600L;

    private static final double TWO_TO_64 = 0x1p64;

    private final int code;
    private final int bytes;

    TdmsType(int code, int bytes) {
        this.code = code;
        this.bytes = bytes;
    }

    static Optional<TdmsType> of(int code) {
        return Arrays.stream(values()).filter(type -> type.code == code).findFirst();
    }

    int bytes() {
        return bytes;
    }

    /** A time is in seconds: since 2020, or since 1904 if it is so near then that it must be a relative one. */
    double read(ByteBuffer from, int at) {
        return switch (this) {
            case I8 -> from.get(at);
            case I16 -> from.getShort(at);
            case I32 -> from.getInt(at);
            case I64 -> (double) from.getLong(at);
            case U8, BOOLEAN -> Byte.toUnsignedInt(from.get(at));
            case U16 -> Short.toUnsignedInt(from.getShort(at));
            case U32 -> (double) Integer.toUnsignedLong(from.getInt(at));
            case U64 -> unsigned(from.getLong(at));
            case F32, F32_WITH_UNIT -> from.getFloat(at);
            case F64, F64_WITH_UNIT -> from.getDouble(at);
            case TIME -> {
                boolean fractionFirst = from.order() == ByteOrder.LITTLE_ENDIAN;
                long seconds = from.getLong(at + (fractionFirst ? 8 : 0));
                yield (double) (seconds - (seconds < RECENT_S / 2 ? 0 : RECENT_S))
                        + unsigned(from.getLong(at + (fractionFirst ? 0 : 8))) / TWO_TO_64;
            }
        };
    }

    private static double unsigned(long value) {
        return (double) value + (value < 0 ? TWO_TO_64 : 0);
    }
}
