package org.detlab.root.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.detlab.api.Location;
import org.junit.jupiter.api.Test;

class BlocksTest {

    private static byte[] numbers(int count, int distinct) {
        double[] values = new SplittableRandom(1).doubles(distinct).toArray();
        ByteBuffer bytes = ByteBuffer.allocate(count * Double.BYTES);
        IntStream.range(0, count).forEach(i -> bytes.putDouble(values[i % distinct]));
        return bytes.array();
    }

    @Test
    void noiseAndRepeatsComeBackAndAreAsSmallAsZlibMakesThem() {
        for (int distinct : new int[] {1, 100, 3000, 20_000}) {
            byte[] payload = numbers(20_000, distinct);
            var plain = new Deflater(Deflater.BEST_SPEED);
            plain.setInput(payload);
            plain.finish();
            int plainSize = plain.deflate(new byte[2 * payload.length]);
            plain.end();

            byte[] stored = Blocks.compress(payload);
            Bytes back = Blocks.expand(
                    new Bytes(stored, new Location("made.root", 0), "a basket"), payload.length, new Scratch());

            assertThat(back.take(back.remaining())).isEqualTo(payload);
            assertThat(stored.length).as("%d distinct values", distinct).isLessThan(plainSize + plainSize / 50 + 10);
        }
    }
}
