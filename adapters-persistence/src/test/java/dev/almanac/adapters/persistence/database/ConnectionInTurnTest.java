package dev.almanac.adapters.persistence.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLIntegrityConstraintViolationException;
import java.sql.SQLTimeoutException;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.concurrent.Callable;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The limits only keep a broken build from hanging. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public class ConnectionInTurnTest {
    private static final Semaphore GATE = new Semaphore(0);

    @TempDir
    Path folder;

    private final List<Connection> opened = new ArrayList<>();
    private Connection first;
    private Connection second;

    /** Holds a statement up in its middle. */
    public static int afterGate(int value) {
        GATE.acquireUninterruptibly();
        return value;
    }

    @BeforeEach
    void create() throws SQLException {
        first = open(folder);
        second = open(folder);
        run(first, "create table stock (item varchar primary key, quantity int)");
        run(first, "create alias after_gate for '" + getClass().getName() + ".afterGate'");
        run(first, "insert into stock values ('A', 1), ('B', 2)");
        first.commit();
    }

    @AfterEach
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void close() throws SQLException {
        for (Connection connection : opened) {
            connection.close();
        }
    }

    /** Each of these makes H2 save its file, which then shows what a crash would leave. */
    @ParameterizedTest
    @ValueSource(strings = {"commit", "rollback", "close", "setAutoCommit"})
    void nothingIsSavedInTheMiddleOfAnotherStatement(String ending) throws Exception {
        run(second, "update stock set quantity = 20 where item = 'B'");
        byte[] saved = Files.readAllBytes(file(folder));

        Future<?> slow = untilItWaits(() -> run(first, "insert into stock values ('C', after_gate(3))"));
        Future<?> end = untilItWaits(() -> end(second, ending));
        byte[] meanwhile = Files.readAllBytes(file(folder));
        GATE.release();
        slow.get();
        end.get();

        assertThat(meanwhile).isEqualTo(saved);
        assertThat(Files.readAllBytes(file(folder))).isNotEqualTo(saved);
    }

    /** After 2,000 changed rows H2 wants new statistics, and stores them at that connection's next commit. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReaderSavesNothingThatAnEarlierRollbackLeftToDo(boolean byFailure) throws Exception {
        run(second, "insert into stock select 'new' || x, x from system_range(1, 3000) as counting(x)");
        if (byFailure) {
            assertThatThrownBy(() -> run(second, "insert into stock values ('A', 1)"))
                    .isInstanceOf(SQLIntegrityConstraintViolationException.class);
        } else {
            second.rollback();
        }
        byte[] saved = Files.readAllBytes(file(folder));

        Future<?> slow = untilItWaits(() -> run(first, "insert into stock values ('C', after_gate(3))"));
        quantities(second);
        second.commit();
        byte[] meanwhile = Files.readAllBytes(file(folder));
        GATE.release();
        slow.get();

        assertThat(meanwhile).isEqualTo(saved);
    }

    @Test
    void aCrashLeavesNoRowAndNoKeyOfAnOpenTransaction() throws Exception {
        run(first, "insert into stock select 'new' || x, 1 from system_range(1, 1000) as counting(x)");
        run(second, "update stock set quantity = 20 where item = 'B'");
        second.commit();

        Connection restarted = open(copyOfTheFile());

        assertThat(quantities(restarted)).containsExactly(1, 20);
        assertThat(run(restarted, "insert into stock select 'new' || x, 1 from system_range(1, 1000) as counting(x)"))
                .isEqualTo(1000);
    }

    @Test
    void readersDoNotWaitForAWriter() throws Exception {
        Future<?> slow = untilItWaits(() -> run(first, "update stock set quantity = after_gate(10) where item = 'A'"));

        List<Integer> read = quantities(second);
        second.commit();
        GATE.release();
        slow.get();

        assertThat(read).containsExactly(1, 2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update stock set quantity = 11 where item = 'A'",
                "delete from stock",
                "merge into stock values ('C', 4)",
                "select 1 from stock where item = 'A' for update"
            })
    void aStatementThatMeetsALockedRowFailsWithItsTransaction(String sql) throws SQLException {
        run(first, "merge into stock values ('A', 10), ('C', 3)");
        run(second, "update stock set quantity = 20 where item = 'B'");

        assertThatThrownBy(() -> run(second, sql)).isInstanceOf(SQLTimeoutException.class);

        run(first, "update stock set quantity = quantity + 100 where item = 'B'");
        first.commit();
        assertThat(quantities(second)).containsExactly(10, 102, 3);
    }

    private Connection open(Path data) throws SQLException {
        Connection connection = new DriverByUrl().connect(Database.embeddedUrl(data), new Properties());
        connection.setAutoCommit(false);
        opened.add(connection);
        return connection;
    }

    private Path copyOfTheFile() throws IOException {
        Path copy = Files.createDirectory(folder.resolve("copy"));
        Files.copy(file(folder), file(copy));
        return copy;
    }

    private static Path file(Path data) {
        return data.resolve("almanac.mv.db");
    }

    /** Starts the work on another thread, and returns once that has ended or is parked. */
    private static <T> Future<T> untilItWaits(Callable<T> work) {
        FutureTask<T> task = new FutureTask<>(work);
        Thread thread = new Thread(task);
        thread.start();
        while (!task.isDone() && LockSupport.getBlocker(thread) == null) {
            LockSupport.parkNanos(1_000_000);
        }
        return task;
    }

    private static String end(Connection connection, String how) throws SQLException {
        switch (how) {
            case "commit" -> connection.commit();
            case "rollback" -> connection.rollback();
            case "close" -> connection.close();
            default -> connection.setAutoCommit(true);
        }
        return how;
    }

    private static int run(Connection connection, String sql) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            statement.execute();
            return statement.getUpdateCount();
        }
    }

    private static List<Integer> quantities(Connection connection) throws SQLException {
        List<Integer> quantities = new ArrayList<>();
        try (PreparedStatement query = connection.prepareStatement("select quantity from stock order by item");
                ResultSet rows = query.executeQuery()) {
            while (rows.next()) {
                quantities.add(rows.getInt(1));
            }
        }
        return quantities;
    }
}
