package raworkbench.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import raworkbench.core.BadInputException;

/** The blocks' encoding: numbers as zigzag varints, text as its length and UTF-8. */
final class Bytes {
    private Bytes() {}

    static final class Out extends ByteArrayOutputStream {
        void number(long value) {
            long rest = (value << 1) ^ (value >> 63);
            for (; (rest & ~0x7fL) != 0; rest >>>= 7) {
                write((int) (rest & 0x7f) | 0x80);
            }
            write((int) rest);
        }

        void text(String text) {
            byte[] bytes = text.getBytes(UTF_8);
            number(bytes.length);
            writeBytes(bytes);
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
                throw new BadInputException("The store is damaged: a block of imported rows cannot be read.", e);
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

        List<String> texts(int count) {
            List<String> texts = new ArrayList<>(count);
            for (int i = 0; i < count; i++) {
                int length = (int) number();
                texts.add(new String(bytes, at, length, UTF_8));
                at += length;
            }
            return texts;
        }
    }
}
