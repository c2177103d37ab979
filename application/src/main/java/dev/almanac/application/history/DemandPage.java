package dev.almanac.application.history;

import dev.almanac.application.packed.Packer;
import dev.almanac.application.packed.Unpacker;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The rows of one series in a stretch of time. A row holds what was sent: it may be unknown, or a net return. */
public final class DemandPage {
    public static final int ROWS = 128;

    private final BitSet present = new BitSet(ROWS);
    private final double[] quantities = new double[ROWS];

    DemandPage() {}

    /** The page that holds a row of the layout's row axis. */
    public static int numberOf(int row) {
        return Math.floorDiv(row, ROWS);
    }

    static DemandPage of(byte @Nullable [] bytes) {
        DemandPage page = new DemandPage();
        if (bytes != null) {
            read(bytes, page::set);
        }
        return page;
    }

    @FunctionalInterface
    public interface Reader {
        void row(int place, double quantity);
    }

    public static void read(byte[] bytes, Reader reader) {
        Unpacker in = new Unpacker(bytes);
        BitSet present = BitSet.valueOf(in.bytes());
        for (int place = present.nextSetBit(0); place >= 0; place = present.nextSetBit(place + 1)) {
            reader.row(place, in.number());
        }
    }

    public static int rowsIn(byte[] bytes) {
        return BitSet.valueOf(new Unpacker(bytes).bytes()).cardinality();
    }

    /** Zero where there is no row. */
    double at(int place) {
        return quantities[place];
    }

    void set(int place, double quantity) {
        present.set(place);
        quantities[place] = quantity;
    }

    void removeFrom(int place) {
        present.clear(place, ROWS);
    }

    /** A bit for each place, and the quantities of those that have a row. */
    byte[] toBytes() {
        Packer out = new Packer().bytes(present.toByteArray());
        for (int place = present.nextSetBit(0); place >= 0; place = present.nextSetBit(place + 1)) {
            out.number(quantities[place]);
        }
        return out.toBytes();
    }
}
