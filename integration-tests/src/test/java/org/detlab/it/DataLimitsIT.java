package org.detlab.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Past each limit of ROOT files, datasets, SQL and farms comes a refusal that names it, in a small heap. */
class DataLimitsIT {
    private static final int INFOS_SEEK_AT = 37;
    private static final int KEY_SIZE = 29;

    @TempDir
    Path folder;

    /** Writes a sound export, but with another record as its list of streamer infos. */
    private void writeWithInfos(String name, int objectSize, ByteBuffer payload) throws IOException {
        byte[] sound;
        try (InputStream in = DataLimitsIT.class.getResourceAsStream("/dataset/version1.root")) {
            sound = in.readAllBytes();
        }
        ByteBuffer file = ByteBuffer.allocate(sound.length + KEY_SIZE + payload.capacity())
                .put(sound);
        file.putInt(KEY_SIZE + payload.capacity())
                .putShort((short) 4)
                .putInt(objectSize)
                .putInt(0);
        file.putShort((short) KEY_SIZE)
                .putShort((short) 1)
                .putInt(sound.length)
                .putInt(100)
                .put(new byte[3]);
        Files.write(
                folder.resolve(name),
                file.put(payload.clear()).putInt(INFOS_SEEK_AT, sound.length).array());
    }

    private void writeBlocksThatExpandTo2Gigabytes(String name) throws IOException {
        byte[] header = {'Z', 'L', 8, 0, 0, 0, -1, -1, -1};
        int blocks = 120;
        ByteBuffer payload = ByteBuffer.allocate(blocks * header.length);
        while (payload.hasRemaining()) {
            payload.put(header);
        }
        writeWithInfos(name, blocks * 0xffffff, payload);
    }

    private void writeListsWithinLists(String name) throws IOException {
        ByteBuffer payload = ByteBuffer.allocate(31 * 50_000);
        while (payload.hasRemaining()) {
            payload.putShort((short) 5).put(new byte[11]).putInt(1);
            payload.putInt(0x40000000 | (payload.remaining() - 4)).putInt(-1).put("TList\0".getBytes(UTF_8));
        }
        writeWithInfos(name, payload.capacity(), payload);
    }

    @Test
    void eachIsRefusedByName() throws IOException {
        var detlab = new Detlab(folder).with("DETLAB_OPTS", "-Xmx256m -Ddetlab.limit.sql.megabytes=64");
        writeBlocksThatExpandTo2Gigabytes("large.root");
        writeListsWithinLists("deep.root");
        detlab.write("long.txt", "### TRestDataSet generated file\n" + "### a remark\n".repeat(1_400_000));
        detlab.write("a.csv", "x,y\n1,2\n");
        Map<String, String> limits = Map.of(
                "root:dump large.root",
                "root.record",
                "root:dump deep.root",
                "root.depth",
                "dataset:info long.txt",
                "dataset.header",
                "dataset:hist a.csv --x x --y y --bins 2000000000 --y-bins 2000000000",
                "histogram.bins",
                "dataset:sql a.csv 'SELECT list(range) FROM range(1000000000)'",
                "sql.megabytes",
                "batch:submit '" + Detlab.example("dataset/runs.rml") + "' --shards 2000000000 --dry-run",
                "batch.shards");

        Detlab.Outcome outcome = detlab.script(limits.keySet().stream()
                        .map(call -> "try { " + call + " } { echo ($exception message) }\n")
                        .collect(Collectors.joining()))
                .succeeded();

        assertThat(outcome.out() + outcome.err())
                .contains(limits.values().stream()
                        .map(limit -> "-Ddetlab.limit." + limit + "=")
                        .toList());
    }
}
