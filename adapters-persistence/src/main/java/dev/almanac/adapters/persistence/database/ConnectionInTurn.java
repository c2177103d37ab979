package dev.almanac.adapters.persistence.database;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import org.h2.engine.Session;
import org.h2.jdbc.JdbcConnection;
import org.jspecify.annotations.Nullable;

/**
 * A connection to H2 that takes turns with the others to write. H2 saves tables, indexes and undo logs one after
 * another, so they disagree in the file if another thread writes meanwhile, and a crash then leaves half a transaction
 * for good. See <a href="https://github.com/h2database/h2database/issues/2080">H2's tracker</a>.
 *
 * <p>A turn lasts for a statement or a commit, so transactions still overlap, and prepared queries need none. A
 * statement cannot wait for a locked row, whose holder would need a turn to let go: it fails.
 */
final class ConnectionInTurn {
    private static final Lock TURN = new ReentrantLock(true);
    private static final Pattern ONLY_READS =
            Pattern.compile("(?is)\\s*select\\b(?!.*\\b(insert|update|delete|merge)\\b)");
    private static final Set<String> MAY_END_A_TRANSACTION =
            Set.of("commit", "rollback", "close", "setAutoCommit", "setTransactionIsolation");

    private final Connection connection;
    private final Session session;

    private ConnectionInTurn(JdbcConnection connection) {
        this.connection = connection;
        this.session = connection.getSession();
    }

    static Connection open(String url, Properties info) throws SQLException {
        // The settings in the URL are statements too.
        TURN.lock();
        try {
            return proxy(
                    Connection.class,
                    new ConnectionInTurn(new JdbcConnection(url, info, null, null, false))::onConnection);
        } finally {
            TURN.unlock();
        }
    }

    private @Nullable Object onConnection(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        if (MAY_END_A_TRANSACTION.contains(method.getName()) && session.hasPendingTransaction()) {
            return inTurn(connection, method, arguments);
        }
        Object result = forward(connection, method, arguments);
        return result instanceof Statement statement && !onlyReads(arguments)
                ? proxy(method.getReturnType(), onStatement(statement))
                : result;
    }

    private InvocationHandler onStatement(Statement statement) {
        return (proxy, method, arguments) -> method.getName().startsWith("execute")
                ? inTurn(statement, method, arguments)
                : forward(statement, method, arguments);
    }

    private @Nullable Object inTurn(Object target, Method method, Object @Nullable [] arguments) throws Throwable {
        TURN.lock();
        try {
            Object result = forward(target, method, arguments);
            if (method.getName().equals("rollback")) {
                storeStatistics();
            }
            return result;
        } catch (SQLException failure) {
            rollBackAfter(failure);
            throw failure;
        } finally {
            TURN.unlock();
        }
    }

    /** For the rows of a transaction in which a statement has failed, H2 would wait past any lock timeout. */
    private void rollBackAfter(SQLException failure) {
        try {
            connection.rollback();
            storeStatistics();
        } catch (SQLException alsoFailed) {
            failure.addSuppressed(alsoFailed);
        }
    }

    /** After a large rollback H2 analyses its tables at the next commit, which might be a reader's and out of turn. */
    private void storeStatistics() throws SQLException {
        if (!session.hasPendingTransaction()) {
            connection.commit();
        }
    }

    private static boolean onlyReads(Object @Nullable [] arguments) {
        return arguments != null
                && arguments[0] instanceof String sql
                && ONLY_READS.matcher(sql).lookingAt();
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.getName().equals("equals")
                        ? proxy == arguments[0]
                        : handler.invoke(proxy, method, arguments)));
    }

    private static @Nullable Object forward(Object target, Method method, Object @Nullable [] arguments)
            throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException wrapped) {
            throw wrapped.getTargetException();
        }
    }
}
