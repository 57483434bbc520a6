package io.refmath.generator.emit.source;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.TypedFunction;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** Refuses the names and parameter lists that Java does not allow. */
public final class JavaLimits {
    /** The JVM allows a method 255 slots. A {@code double} takes two, and the destination takes some. */
    private static final int MOST_PARAMETERS = 120;

    private static final Set<String> CONTEXTUAL_KEYWORDS = Set.of("var", "yield", "record", "sealed", "permits");

    private JavaLimits() {}

    public static void checkClass(BindingClass request) {
        checkName(request.name(), "class", "choose a Java identifier");
    }

    public static void checkMethod(Binding binding, TypedFunction function) {
        Setting name =
                new Setting(function.name(), binding.name().map(Setting::at).orElse(binding.at()));
        checkName(name, "method", "choose a Java identifier with name");
        if (function.parameters().size() > MOST_PARAMETERS) {
            throw new Refusal(
                    binding.at(),
                    Code.LIMIT_EXCEEDED,
                    function.name() + " has more than " + MOST_PARAMETERS + " parameters",
                    "pass them in arrays");
        }
    }

    private static void checkName(Setting name, String kind, String remedy) {
        String text = name.text();
        boolean reserved =
                SourceVersion.isKeyword(text, SourceVersion.RELEASE_17) || CONTEXTUAL_KEYWORDS.contains(text);
        if (!SourceVersion.isIdentifier(text) || reserved || text.contains("$")) {
            throw new Refusal(name.at(), Code.BAD_BINDING, '"' + text + "\" cannot be the name of a " + kind, remedy);
        }
    }
}
