package dev.almanac.application.table;

import dev.almanac.domain.input.Spelling;

/** What stands before a number's decimals. The other mark may group its thousands. */
public enum DecimalMark {
    POINT,
    COMMA;

    public static DecimalMark parse(String word) {
        return switch (word) {
            case "." -> POINT;
            case "," -> COMMA;
            default -> Spelling.constantFor(word, DecimalMark.class, "a decimal mark");
        };
    }

    char symbol() {
        return this == POINT ? '.' : ',';
    }

    DecimalMark other() {
        return this == POINT ? COMMA : POINT;
    }

    @Override
    public String toString() {
        return "decimal " + Spelling.wordFor(this);
    }
}
