package raworkbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;

/** The blocks' encoding: numbers as zigzag varints, text as its length and UTF-8. */
final class Bytes {
    private Bytes() {}

    static final class Out extends ByteArrayOutputStream {
        /** Unlike {@code write}, it takes no lock. */
        private void put(int next) {
            if (count == buf.length) {
                buf = Arrays.copyOf(buf, 2 * count);
            }
            buf[count++] = (byte) next;
        }

        /** Writes the values at these slots. The first is followed by 0 and a step if they are evenly spaced, or else by a unit and each change in units. */
        void series(int[] slots, IntToLongFunction value) {
            long[] changes = new long[slots.length - 1];
            long unit = Mw.ONE;
            boolean even = true;
            for (int i = 0; i < changes.length; i++) {
                changes[i] = value.applyAsLong(slots[i + 1]) - value.applyAsLong(slots[i]);
                even &= changes[i] == changes[0];
                while (changes[i] % unit != 0) {
                    unit /= 10;
                }
            }
            number(value.applyAsLong(slots[0]));
            number(even ? 0 : unit);
            if (even) {
                number(changes.length == 0 ? 0 : changes[0]);
            }
            for (int i = 0; !even && i < changes.length; i++) {
                number(changes[i] / unit);
            }
        }

        void number(long value) {
            long rest = (value << 1) ^ (value >> 63);
            for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
                put((int) (rest & 0x7f) | 0x80);
            }
            put((int) rest);
        }

        void text(String text) {
            byte[] bytes = text.getBytes(UTF_8);
            number(bytes.length);
            writeBytes(bytes);
        }

        /** Writes a flag, and then the number if there is one. */
        void optional(@Nullable Long value) {
            number(value == null ? 0 : 1);
            if (value != null) {
                number(value);
            }
        }

        void date(@Nullable LocalDate date) {
            optional(date == null ? null : date.toEpochDay());
        }

        /** Writes a value's position among those already seen, and then the value itself if it is new. */
        <T> void shared(Map<T, Integer> seen, T value, Consumer<T> writer) {
            Integer position = seen.get(value);
            number(position == null ? seen.size() : position);
            if (position == null) {
                seen.put(value, seen.size());
                writer.accept(value);
            }
        }

        <T> void list(Collection<T> values, Consumer<T> writer) {
            number(values.size());
            values.forEach(writer);
        }

        byte[] deflated() {
            ByteArrayOutputStream packed = new ByteArrayOutputStream();
            try (OutputStream out = new DeflaterOutputStream(packed)) {
                writeTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return packed.toByteArray();
        }
    }

    static final class In {
        private final byte[] bytes;
        private int at;

        In(byte[] bytes) {
            this.bytes = bytes;
        }

        static In inflated(byte[] packed) {
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
                return new In(in.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        long number() {
            long zigzag = 0;
            for (int shift = 0; ; shift += 7) {
                byte next = bytes[at++];
                zigzag |= (long) (next & 0x7f) << shift;
                if (next >= 0) {
                    return (zigzag >>> 1) ^ -(zigzag & 1);
                }
            }
        }

        long[] series(int[] slots, int length) {
            long[] values = new long[length];
            values[slots[0]] = number();
            long unit = number();
            long step = unit == 0 ? number() : 0;
            for (int i = 1; i < slots.length; i++) {
                values[slots[i]] = values[slots[i - 1]] + (unit == 0 ? step : unit * number());
            }
            return values;
        }

        @Nullable
        Long optional() {
            return number() == 0 ? null : Long.valueOf(number());
        }

        @Nullable
        LocalDate date() {
            Long day = optional();
            return day == null ? null : LocalDate.ofEpochDay(day);
        }

        <T> T shared(List<T> seen, Supplier<T> reader) {
            int position = (int) number();
            if (position == seen.size()) {
                seen.add(reader.get());
            }
            return seen.get(position);
        }

        <T> List<T> list(Supplier<T> reader) {
            List<T> values = new ArrayList<>();
            for (long left = number(); left > 0; left--) {
                values.add(reader.get());
            }
            return values;
        }

        String text() {
            int length = (int) number();
            at += length;
            return new String(bytes, at - length, length, UTF_8);
        }

        List<String> texts(int count) {
            List<String> texts = new ArrayList<>(count);
            for (int i = 0; i < count; i++) {
                texts.add(text());
            }
            return texts;
        }
    }
}
