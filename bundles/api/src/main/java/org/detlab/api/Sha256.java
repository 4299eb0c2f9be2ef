package org.detlab.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** The checksum that detlab records for files and texts, in lower-case hexadecimal. */
public final class Sha256 {
    private Sha256() {}

    public static String of(Path file, Job job) {
        MessageDigest digest = digest();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
                job.stopIfCancelled();
                digest.update(buffer, 0, length);
            }
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Returns the sum of the text in UTF-8. */
    public static String of(String text) {
        return HexFormat.of().formatHex(digest().digest(text.getBytes(UTF_8)));
    }

    private static MessageDigest digest() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }
}
