package dev.almanac.domain.forecast.auto;

/**
 * What demand says about each attribute of a term, in two halves of time: by how much it exceeded what was expected, and
 * how much was expected. Both are divided by the dispersion, so the second is the weight of the evidence, and their ratio
 * is the departure from the expected factor. For a slope they are the score and the information.
 *
 * <p>A group's evidence is the sum of its members'. It also keeps the products of each member's own halves, so that
 * what members share can be told from what each repeats by itself.
 */
final class Evidence {

    /** Less than this is no sighting at all. */
    private static final double LEAST_WEIGHT = 1e-9;

    private static final int OF_SERIES = 4;
    private static final int OF_GROUP = 6;

    /** No one member is trusted to closer than a hundredth, however steady it is. */
    private static final double LEAST_VARIANCE = 1e-4;

    /** The largest amount that a member adds: the product of two weights. */
    static final double LARGEST_SHARE = 1 / (LEAST_VARIANCE * LEAST_VARIANCE);

    private final double[] cells;
    private final int stride;

    private Evidence(double[] cells, int stride) {
        this.cells = cells;
        this.stride = stride;
    }

    static Evidence empty(int attributes) {
        return new Evidence(new double[OF_SERIES * attributes], OF_SERIES);
    }

    /** From the sum of the members' {@link #shareInGroup}. */
    static Evidence ofGroup(double[] shares) {
        return new Evidence(shares, OF_GROUP);
    }

    int size() {
        return cells.length / stride;
    }

    void add(int attribute, int half, double excess, double weight) {
        cells[stride * attribute + 2 * half] += excess;
        cells[stride * attribute + 2 * half + 1] += weight;
    }

    void set(int attribute, int half, double excess, double weight) {
        cells[stride * attribute + 2 * half] = excess;
        cells[stride * attribute + 2 * half + 1] = weight;
    }

    double excess(int attribute, int half) {
        return cells[stride * attribute + 2 * half];
    }

    double weight(int attribute, int half) {
        return cells[stride * attribute + 2 * half + 1];
    }

    double excess(int attribute) {
        return excess(attribute, 0) + excess(attribute, 1);
    }

    double weight(int attribute) {
        return weight(attribute, 0) + weight(attribute, 1);
    }

    double departure(int attribute, int half) {
        return excess(attribute, half) / weight(attribute, half);
    }

    boolean isSeen(int attribute) {
        return weight(attribute) >= LEAST_WEIGHT;
    }

    /** Whether both halves saw the attribute; in a group, through different members. */
    boolean canCompare(int attribute) {
        return weight(attribute, 0) >= LEAST_WEIGHT
                && weight(attribute, 1) >= LEAST_WEIGHT
                && independence(attribute) > 1e-3;
    }

    /** The share of the comparison of halves that lies between different members; 1 for a series. */
    double independence(int attribute) {
        return stride == OF_SERIES
                ? 1
                : 1 - cells[stride * attribute + 5] / (weight(attribute, 0) * weight(attribute, 1));
    }

    /** The product of the halves' departures. Their noise is independent, so it estimates the true departure squared. */
    double agreement(int attribute) {
        double own = stride == OF_SERIES ? 0 : cells[stride * attribute + 4];
        return (excess(attribute, 0) * excess(attribute, 1) - own)
                / (weight(attribute, 0) * weight(attribute, 1) * independence(attribute));
    }

    /** The halves' difference squared, in units of the variance that their weights promise. */
    double discord(int attribute) {
        double first = weight(attribute, 0);
        double second = weight(attribute, 1);
        double difference = excess(attribute, 0) * second - excess(attribute, 1) * first;
        return difference * difference / (first * second * (first + second));
    }

    /** A series' evidence, had each attribute's factor been expected to be so many times larger. */
    Evidence against(double[] changes) {
        Evidence changed = empty(size());
        for (int attribute = 0; attribute < size(); attribute++) {
            for (int half = 0; half < 2; half++) {
                double weight = weight(attribute, half) * changes[attribute];
                changed.set(attribute, half, excess(attribute, half) + weight(attribute, half) - weight, weight);
            }
        }
        return changed;
    }

    /** With each attribute's evidence shared among its neighbours on the circle, by a triangle of weights. */
    Evidence smoothed(int neighbours) {
        if (neighbours == 0) {
            return this;
        }
        double[] smooth = new double[cells.length];
        double[] turned = new double[cells.length];
        for (int step = -neighbours; step <= neighbours; step++) {
            int turn = Math.floorMod(step * stride, cells.length);
            System.arraycopy(cells, turn, turned, 0, cells.length - turn);
            System.arraycopy(cells, 0, turned, cells.length - turn, turn);
            // A weighted mean is steadier than its weights add up to: for a triangle, by a half.
            double share = 1.5 * (1 - Math.abs(step) / (neighbours + 1.0));
            for (int i = 0; i < smooth.length; i++) {
                smooth[i] += share * turned[i];
            }
        }
        return new Evidence(smooth, stride);
    }

    /**
     * What this series adds to its group's evidence. A series has habits of its own, so past a point more of its demand
     * says no more about the group: one large series cannot speak for all.
     *
     * @param groupEffects what the group was thought to do when this evidence was taken, to be taken out again
     */
    double[] shareInGroup(Influence influence, Variety members, double[] groupEffects) {
        double[] share = new double[OF_GROUP * size()];
        for (int attribute = 0; attribute < size(); attribute++) {
            double effect = groupEffects[attribute];
            double scale = influence.isSlope() ? 1 : effect;
            double own = Math.max(LEAST_VARIANCE, members.variance(attribute) * Math.min(1, scale * scale));
            double discount = 1 / (members.noise() + weight(attribute) / scale * own);
            int at = OF_GROUP * attribute;
            for (int half = 0; half < 2; half++) {
                double weight = weight(attribute, half) / scale;
                share[at + 2 * half] = discount * (excess(attribute, half) + weight * (effect - influence.neutral()));
                share[at + 2 * half + 1] = discount * weight;
            }
            share[at + 4] = share[at] * share[at + 2];
            share[at + 5] = share[at + 1] * share[at + 3];
        }
        return share;
    }
}
