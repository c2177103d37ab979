package dev.almanac.adapters.persistence.store;

import dev.almanac.adapters.persistence.database.Database;
import dev.almanac.application.store.Block;
import dev.almanac.application.store.Blocks;
import dev.almanac.application.store.Selection;
import dev.almanac.application.store.Shelf;
import dev.almanac.domain.series.SeriesKey;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.hibernate.StatelessSession;

@ApplicationScoped
@Transactional
class BlockTable implements Blocks, PanacheRepositoryBase<BlockRow, BlockRow.Place> {
    /** H2 only reads in the order of an index if all of its columns are named. */
    private static final String BY_KEY = "dataset, kind, shelf, seriesKey";

    /** The subquery makes both databases look each key up. With a join or a list after IN, they may scan the shelf. */
    private static final String FIND = """
            select wanted.series_key, (select bytes from block
                where dataset = ? and kind = ? and shelf = ? and block.series_key = wanted.series_key)
            from unnest(cast(? as varchar array)) as wanted(series_key)""";

    private final StatelessSession session;
    private final String put = Database.configured().putBlock();

    BlockTable(StatelessSession session) {
        this.session = session;
    }

    @Override
    public List<Block> list(Shelf shelf, Selection selection) {
        return where(shelf, selection).list(this, BY_KEY, selection).stream()
                .map(row -> new Block(KeyText.parse(row.seriesKey), row.bytes))
                .toList();
    }

    @Override
    public List<Block> find(Shelf shelf, Collection<SeriesKey> keys) {
        return session.doReturningWork(connection -> {
            try (PreparedStatement query = connection.prepareStatement(FIND)) {
                query.setArray(
                        4,
                        connection.createArrayOf(
                                "varchar", keys.stream().map(KeyText::of).toArray()));
                setShelf(query, shelf);
                List<Block> blocks = new ArrayList<>();
                try (ResultSet rows = query.executeQuery()) {
                    while (rows.next()) {
                        byte[] bytes = rows.getBytes(2);
                        if (bytes != null) {
                            blocks.add(new Block(KeyText.parse(rows.getString(1)), bytes));
                        }
                    }
                }
                return blocks;
            }
        });
    }

    @Override
    public long count(Shelf shelf, Selection selection) {
        return where(shelf, selection).count(this);
    }

    @Override
    public void put(Shelf shelf, List<Block> blocks) {
        session.doWork(connection -> {
            try (PreparedStatement batch = connection.prepareStatement(put)) {
                for (Block block : blocks) {
                    setShelf(batch, shelf);
                    batch.setString(4, KeyText.of(block.key()));
                    batch.setBytes(5, block.bytes());
                    batch.addBatch();
                }
                batch.executeBatch();
            }
        });
    }

    @Override
    public void remove(Shelf shelf, Selection selection) {
        where(shelf, selection).delete(this);
    }

    @Override
    public List<Shelf> shelves(String dataset) {
        return session.createSelectionQuery(
                        "select distinct dataset, kind, shelf from block where dataset = ?1 order by dataset, kind, shelf",
                        Shelf.class)
                .setParameter(1, dataset)
                .list();
    }

    private static Where where(Shelf shelf, Selection selection) {
        return new Where(shelf.dataset())
                .and("kind = ?", shelf.kind())
                .and("shelf = ?", shelf.number())
                .and(selection);
    }

    private static void setShelf(PreparedStatement statement, Shelf shelf) throws SQLException {
        statement.setString(1, shelf.dataset());
        statement.setString(2, shelf.kind());
        statement.setLong(3, shelf.number());
    }
}
