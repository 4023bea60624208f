package raworkbench.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Runs one of the benchmark's queries on a file, and prints its rows. */
public final class DuckDbQuery {
    private DuckDbQuery() {}

    public static void main(String[] args) throws IOException, SQLException {
        try (InputStream sql = DuckDbQuery.class.getResourceAsStream(args[0]);
                Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                PreparedStatement query = connection.prepareStatement(new String(sql.readAllBytes(), UTF_8))) {
            query.setString(1, args[1]);
            StringBuilder out = new StringBuilder();
            try (ResultSet rows = query.executeQuery()) {
                int columns = rows.getMetaData().getColumnCount();
                while (rows.next()) {
                    for (int column = 1; column <= columns; column++) {
                        out.append(rows.getString(column)).append(column < columns ? ',' : '\n');
                    }
                }
            }
            System.out.print(out);
        }
    }
}
