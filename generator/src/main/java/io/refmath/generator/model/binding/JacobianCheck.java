package io.refmath.generator.model.binding;

import io.refmath.generator.diagnostic.Code;
import io.refmath.generator.diagnostic.Limits;
import io.refmath.generator.diagnostic.Refusal;
import io.refmath.generator.math.Parser;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.TypedFunction;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks that the names in a binding's {@code jacobian} are parameters that have derivatives. */
final class JacobianCheck {
    private JacobianCheck() {}

    static void check(TypedFunction function) {
        List<Setting> names = function.options().jacobian();
        Set<String> seen = new HashSet<>();
        Refusal.collecting(names, setting -> checkName(setting, function, seen));
        if (!names.isEmpty() && function.jacobianShape().size() > Limits.JACOBIAN_ENTRIES) {
            throw new Refusal(
                    names.get(0).at(),
                    Code.LIMIT_EXCEEDED,
                    "the Jacobian is a " + function.jacobianShape() + ", and a method can hold "
                            + Limits.JACOBIAN_ENTRIES + " entries",
                    "share the parameters among several bindings");
        }
    }

    private static String checkName(Setting setting, TypedFunction function, Set<String> seen) {
        String name = Parser.name(setting.text().strip());
        List<String> real = function.parameters().stream()
                .filter(parameter -> !parameter.integral())
                .map(Parameter::name)
                .toList();
        if (function.parameters().stream()
                .noneMatch(parameter -> parameter.name().equals(name))) {
            throw Signature.unknown(setting, name, "a parameter of " + function.name(), real);
        }
        if (!real.contains(name)) {
            throw new Refusal(
                    setting.at(),
                    Code.BAD_BINDING,
                    name + " is an integer, so there is no derivative by it",
                    "remove it from jacobian");
        }
        if (!seen.add(name)) {
            throw new Refusal(setting.at(), Code.BAD_BINDING, "jacobian names " + name + " twice", "remove one");
        }
        return name;
    }
}
