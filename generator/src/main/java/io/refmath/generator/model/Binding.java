package io.refmath.generator.model;

import io.refmath.annotation.Property;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.page.Page;
import java.util.List;
import java.util.Optional;

/** The values of one {@link io.refmath.annotation.Bind}, whose members say what they mean. */
public record Binding(
        List<Setting> pages,
        Optional<Setting> name,
        List<Setting> lets,
        List<Amendment> amendments,
        boolean errata,
        List<Setting> results,
        List<Setting> inputs,
        List<Setting> degrees,
        boolean inverse,
        List<Setting> batch,
        List<Property> expected,
        Position at,
        MethodOptions options,
        ReadingOptions reading) {

    /** A binding with the default options. */
    public Binding(
            List<Setting> pages,
            Optional<Setting> name,
            List<Setting> lets,
            List<Amendment> amendments,
            boolean errata,
            List<Setting> results,
            List<Setting> inputs,
            List<Setting> degrees,
            boolean inverse,
            List<Setting> batch,
            List<Property> expected,
            Position at) {
        this(
                pages,
                name,
                lets,
                amendments,
                errata,
                results,
                inputs,
                degrees,
                inverse,
                batch,
                expected,
                at,
                MethodOptions.DEFAULT,
                ReadingOptions.DEFAULT);
    }

    /** A page with every member at its default. */
    public static Binding of(Page page) {
        List<Setting> none = List.of();
        List<Setting> pages = List.of(new Setting(page.name(), page.at()));
        return new Binding(
                pages, Optional.empty(), none, List.of(), true, none, none, none, false, none, List.of(), page.at());
    }

    /** The values of one {@link io.refmath.annotation.Amend}. */
    public record Amendment(Setting equation, String reason) {}
}
