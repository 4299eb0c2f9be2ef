package org.detlab.run.work;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.detlab.api.InputException;
import org.junit.jupiter.api.Test;

class ScribeTest {
    private final List<Integer> written = new CopyOnWriteArrayList<>();

    @Test
    void callerGoesOnWhileAWriteWaitsForTheDisk() {
        var disk = new CompletableFuture<Integer>();
        try (var scribe = new Scribe(2)) {
            scribe.add(() -> written.add(disk.join()));
            scribe.add(1000, () -> written.add(2));
            assertThat(written).isEmpty();
            disk.complete(1);
            scribe.await();
        }
        assertThat(written).containsExactly(1, 2);
    }

    @Test
    void callerWaitsWhenTooMuchIsUnwritten() {
        try (var scribe = new Scribe(2)) {
            for (int i = 0; i < 100; i++) {
                scribe.add(1 << 30, () -> written.add(0));
                assertThat(written).hasSizeGreaterThanOrEqualTo(i);
            }
        }
    }

    @Test
    void nothingIsWrittenAfterAFailure() {
        var disk = new CompletableFuture<Integer>();
        try (var scribe = new Scribe(2)) {
            scribe.add(() -> written.add(disk.join()));
            scribe.add(() -> written.add(2));
            disk.completeExceptionally(new InputException("disk full"));
            assertThatThrownBy(scribe::await).hasMessage("disk full");
            assertThatThrownBy(() -> scribe.add(() -> written.add(3))).hasMessage("disk full");
        }
        assertThat(written).isEmpty();
    }
}
