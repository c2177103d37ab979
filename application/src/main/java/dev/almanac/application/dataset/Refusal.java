package dev.almanac.application.dataset;

/** A request that is well formed, but cannot be met as things stand. */
public final class Refusal extends RuntimeException {
    public enum Kind {
        NOT_FOUND,
        CONFLICT,
        TOO_LARGE,
        BUSY
    }

    private final Kind kind;

    /** Both parts are whole sentences. */
    public Refusal(Kind kind, String problem, String remedy) {
        super(problem + " " + remedy);
        this.kind = kind;
    }

    public static Refusal notFound(String problem, String remedy) {
        return new Refusal(Kind.NOT_FOUND, problem, remedy);
    }

    public static Refusal conflict(String problem, String remedy) {
        return new Refusal(Kind.CONFLICT, problem, remedy);
    }

    public Kind kind() {
        return kind;
    }
}
