package io.refmath.generator.model;

import java.util.List;
import java.util.Optional;

/**
 * The members of {@link io.refmath.annotation.Bind} that say how its page is read.
 *
 * @param section the heading or anchor of the one section that is bound
 * @param types what generic types stand for, each as {@code genType = vec3}
 * @param remarks words of the sentences that change nothing
 */
public record ReadingOptions(Optional<Setting> section, List<Setting> types, List<Setting> remarks) {
    public static final ReadingOptions DEFAULT = new ReadingOptions(Optional.empty(), List.of(), List.of());
}
