package dev.almanac.application.table;

import dev.almanac.domain.input.BadInputException;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What only the user can settle about a table.
 *
 * @param text what is unclear
 * @param option the option that settles it, as the command line spells it
 * @param choices values for the option
 */
public record Question(String text, String option, List<String> choices) {
    private static final int MOST_SHOWN = 6;

    public Question {
        choices = List.copyOf(choices);
    }

    BadInputException refusal() {
        return new BadInputException(
                text,
                choices.stream()
                        .limit(MOST_SHOWN)
                        .map(choice -> option + " " + (choice.matches("[\\w,=.-]+") ? choice : quoted(choice)))
                        .collect(Collectors.joining(
                                " or ", "Give ", choices.size() > MOST_SHOWN ? ", and so on." : ".")));
    }

    private static String quoted(String choice) {
        return '"' + BadInputException.printable(choice) + '"';
    }
}
