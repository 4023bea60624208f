package raworkbench.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** Prints the charges in an hourly table, by the daily method in SQL. */
public final class DuckDbAssess {
    private DuckDbAssess() {}

    public static void main(String[] args) throws IOException, SQLException {
        try (InputStream sql = DuckDbAssess.class.getResourceAsStream("raaim.sql");
                Connection connection = DriverManager.getConnection("jdbc:duckdb:");
                PreparedStatement query = connection.prepareStatement(new String(sql.readAllBytes(), UTF_8))) {
            query.setString(1, args[0]);
            StringBuilder out = new StringBuilder();
            try (ResultSet rows = query.executeQuery()) {
                while (rows.next()) {
                    out.append(rows.getString(1))
                            .append(',')
                            .append(rows.getString(2))
                            .append(',')
                            .append(rows.getString(3))
                            .append('\n');
                }
            }
            System.out.print(out);
        }
    }
}
