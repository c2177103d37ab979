package dev.almanac.application.decisions;

import dev.almanac.application.dataset.Refusal;
import dev.almanac.application.dataset.StoredText;
import dev.almanac.application.table.Column;
import dev.almanac.application.table.Header;
import dev.almanac.application.table.Notes;
import dev.almanac.application.table.RowSource;
import dev.almanac.domain.input.BadInputException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What somebody says of one proposal or order.
 *
 * @param version of the proposal as they saw it
 * @param quantity in place of the one that it has
 */
public record Choice(
        String proposalId,
        @Nullable Integer version,
        @Nullable BigDecimal quantity,
        @Nullable String reason) {
    /** They are decided in one change, during which nothing else of the data set can change. */
    public static final int MOST = 10_000;

    public Choice {
        StoredText.check(proposalId);
        Optional.ofNullable(reason).ifPresent(StoredText::check);
        Optional.ofNullable(quantity).ifPresent(amount -> requireAmount("quantity", amount));
    }

    /** Reads a table with the column proposal_id and any of version, quantity or order_quantity, and comment. */
    public static List<Choice> read(RowSource table) {
        if (table.header().isEmpty()) {
            return List.of();
        }
        Header header = new Header(table);
        Column id = header.require("proposal_id", "Add it.");
        Optional<Column> version = header.find("version");
        Optional<Column> quantity = Stream.of("order_quantity", "quantity")
                .filter(table.header()::contains)
                .findFirst()
                .flatMap(header::find);
        Optional<Column> comment = header.find("comment");
        List<Choice> choices = new ArrayList<>();
        while (table.next()) {
            if (choices.size() == MOST) {
                throw new Refusal(
                        Refusal.Kind.TOO_LARGE,
                        table.name() + " has more than " + Notes.count(MOST, "row") + ".",
                        "Send them in parts.");
            }
            Integer seen = cell(version, column -> column.read(Choice::version));
            BigDecimal amount = cell(quantity, Column::decimal);
            String reason = cell(comment, Column::text);
            choices.add(id.read(text -> new Choice(text.toString(), seen, amount, reason)));
        }
        return choices;
    }

    static void requireAmount(String field, BigDecimal amount) {
        if (amount.signum() < 0 || amount.precision() - amount.scale() > 15 || amount.scale() > 30) {
            throw new BadInputException(
                    "The " + field + " cannot be " + amount + ".",
                    "Give zero or more, with at most 15 digits before the point.");
        }
    }

    private static int version(CharSequence text) {
        if (!text.toString().matches("\\d{1,9}")) {
            throw new BadInputException(
                    BadInputException.quote(text.toString()) + " is not a version.", "Copy it from the proposal.");
        }
        return Integer.parseInt(text.toString());
    }

    private static <T> @Nullable T cell(Optional<Column> column, Function<Column, T> reader) {
        return column.filter(given -> !given.isEmpty()).map(reader).orElse(null);
    }
}
