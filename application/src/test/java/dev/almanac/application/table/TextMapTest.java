package dev.almanac.application.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TextMapTest {
    @Property(tries = 20, seed = "1")
    void findsWhatAHashMapFindsWhetherTextsComeInTurnOrNot(@ForAll long seed) {
        Random random = new Random(seed);
        TextMap<Integer> map = new TextMap<>();
        Map<List<String>, Integer> expected = new HashMap<>();
        int key = 0;
        for (int row = 0; row < 5_000; row++) {
            key = random.nextInt(5) == 0 ? random.nextInt(1_200) : (key + 1) % 1_200;
            List<String> parts = List.of(String.valueOf(key / 30), String.valueOf(key % 30));

            Integer found =
                    map.start().append(parts.get(0)).append(parts.get(1)).get();

            assertThat(found).isEqualTo(expected.putIfAbsent(parts, row));
            if (found == null) {
                map.put(row);
            }
        }
    }
}
