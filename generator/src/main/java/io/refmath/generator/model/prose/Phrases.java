package io.refmath.generator.model.prose;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The phrases of particular families of pages, which are data in the specs module. */
final class Phrases {
    private static final String RESOURCE = "/META-INF/refmath-phrases.properties";
    private static final Properties LISTS = load();

    private Phrases() {}

    /** A regular expression that matches any phrase of a list. */
    static String anyOf(String list) {
        return Stream.of(LISTS.getProperty(list).split("\\|", -1))
                .map(Pattern::quote)
                .collect(joining("|"));
    }

    private static Properties load() {
        try (InputStream in = requireNonNull(Phrases.class.getResourceAsStream(RESOURCE), RESOURCE)) {
            Properties lists = new Properties();
            lists.load(in);
            return lists;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
