package raworkbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.raaim.close.BookLine;
import raworkbench.raaim.close.Close;
import raworkbench.raaim.close.CloseScope;
import raworkbench.raaim.close.Contested;
import raworkbench.raaim.close.Holders;

/** A close's scope and lines as one text: its values in order, deflated. A list is its size and then its items. */
final class CloseContent {
    private CloseContent() {}

    static String encode(Close close) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
            Encoder values = new Encoder(out);
            values.list(new TreeSet<>(close.scope().resources()), values::put);
            values.list(new TreeSet<>(close.scope().months()), values::put);
            values.put(close.scope().through());
            values.list(close.lines(), values::line);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    static Close decode(String name, LocalDate closedOn, String content) {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(content)))))) {
            Decoder values = new Decoder(in);
            CloseScope scope = new CloseScope(
                    Set.copyOf(values.list(values::text)),
                    Set.copyOf(values.list(values::month)),
                    values.optional(YearMonth::parse));
            return new Close(name, closedOn, scope, values.list(values::line));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private record Encoder(DataOutputStream out) {
        void line(BookLine line) {
            all(
                    line.key().resourceId(),
                    line.key().month(),
                    line.key().code(),
                    line.restsOn().name(),
                    line.computed(),
                    line.billed(),
                    line.version(),
                    line.accrual());
            for (List<Contested.Excess> excesses :
                    List.of(line.contested().open(), line.contested().filed())) {
                list(excesses, each -> all(each.product(), each.amount(), each.less()));
            }
            put(line.contested().unfiled());
            list(Stream.ofNullable(line.earlier()).toList(), earlier -> all(earlier.close(), earlier.booked()));
            list(line.parts(), part -> all(part.product().name(), part.computed(), part.billed(), part.covered()));
            list(
                    line.holders().showings(),
                    held -> all(held.product().name(), held.lseId(), held.contractId(), held.mwDays()));
            list(line.holders().labels().entrySet(), label -> all(label.getKey(), label.getValue()));
        }

        <T> void list(Collection<T> items, Consumer<T> item) {
            put(items.size());
            items.forEach(item);
        }

        void all(@Nullable Object... values) {
            Arrays.stream(values).forEach(this::put);
        }

        void put(@Nullable Object value) {
            byte[] text = (value instanceof Money money ? Long.toString(money.cents()) : Objects.toString(value, ""))
                    .getBytes(UTF_8);
            try {
                out.writeInt(text.length);
                out.write(text);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private record Decoder(DataInputStream in) {
        BookLine line() {
            return new BookLine(
                    new LineKey(
                            text(),
                            month(),
                            LineKey.TOTAL,
                            ChargeCode.of(Integer.parseInt(text())).orElseThrow()),
                    RestsOn.valueOf(text()),
                    money(),
                    money(),
                    text(),
                    money(),
                    new Contested(list(this::excess), list(this::excess), flag()),
                    list(() -> new BookLine.Earlier(text(), money())).stream()
                            .findFirst()
                            .orElse(null),
                    list(() -> new BookLine.Part(Product.valueOf(text()), money(), money(), flag())),
                    new Holders(
                            list(() ->
                                    new Holders.Held(Product.valueOf(text()), text(), text(), Long.parseLong(text()))),
                            list(() -> Map.entry(text(), text())).stream()
                                    .collect(toMap(Map.Entry::getKey, Map.Entry::getValue))));
        }

        Contested.Excess excess() {
            return new Contested.Excess(text(), requireNonNull(money()), requireNonNull(money()));
        }

        <T> List<T> list(Supplier<T> item) {
            List<T> items = new ArrayList<>();
            for (int left = Integer.parseInt(text()); left > 0; left--) {
                items.add(item.get());
            }
            return List.copyOf(items);
        }

        YearMonth month() {
            return YearMonth.parse(text());
        }

        boolean flag() {
            return Boolean.parseBoolean(text());
        }

        @Nullable
        Money money() {
            return optional(cents -> new Money(Long.parseLong(cents)));
        }

        <T> @Nullable T optional(Function<String, T> parser) {
            String text = text();
            return text.isEmpty() ? null : parser.apply(text);
        }

        String text() {
            try {
                return new String(in.readNBytes(in.readInt()), UTF_8);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
