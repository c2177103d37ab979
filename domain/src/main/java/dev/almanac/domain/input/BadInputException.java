package dev.almanac.domain.input;

/** Input that cannot be used. The message is for the user: what is wrong and where, then what to do about it. */
public final class BadInputException extends RuntimeException {
    private static final int LONGEST_QUOTE = 60;

    private final String problem;
    private final String remedy;

    /** Both parts are whole sentences. A remedy names options as the command line spells them. */
    public BadInputException(String problem, String remedy) {
        super(problem + (problem.endsWith("\n") ? "" : " ") + remedy);
        this.problem = problem;
        this.remedy = remedy;
    }

    public String problem() {
        return problem;
    }

    public String remedy() {
        return remedy;
    }

    /** The same refusal, with the place where it arose in front. */
    public BadInputException at(String place) {
        return new BadInputException(place + ": " + problem, remedy);
    }

    /** A user's value as a message shows it: in quotes, short and printable. */
    public static String quote(String value) {
        String shown = value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value;
        return '"' + printable(shown) + '"';
    }

    /** Text that cannot start a new line of a log or steer a terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cf}]", "?");
    }
}
