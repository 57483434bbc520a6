package io.refmath.generator;

import io.refmath.annotation.Arithmetic;
import io.refmath.annotation.Form;
import io.refmath.annotation.NoAnswer;
import io.refmath.annotation.NumberType;
import io.refmath.annotation.Property;
import io.refmath.generator.diagnostic.DeepStack;
import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.diagnostic.Position;
import io.refmath.generator.model.Binder;
import io.refmath.generator.model.Binding;
import io.refmath.generator.model.BindingClass;
import io.refmath.generator.model.MethodOptions;
import io.refmath.generator.model.ReadingOptions;
import io.refmath.generator.model.Setting;
import io.refmath.generator.model.TypedFunction;
import io.refmath.generator.model.interpreter.Interpreter;
import io.refmath.generator.page.SpecPath;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Builds a {@link Binding} as {@code @Bind} would. The position of each value is a file named after its member. */
public final class Request {
    private final Map<String, List<Setting>> members = new HashMap<>();
    private final List<Binding.Amendment> amendments = new ArrayList<>();
    private List<Property> expected = List.of();
    private boolean errata = true;
    private boolean inverse;
    private boolean vector;
    private List<NumberType> numbers = List.of();
    private List<Form> forms = List.of();
    private NoAnswer noAnswer = NoAnswer.REFUSE;
    private final List<MethodOptions.Deprecation> deprecations = new ArrayList<>();

    public static Request bind(String... pages) {
        return new Request().with("page", pages);
    }

    /** Sets a member whose values are strings. */
    public Request with(String member, String... values) {
        members.put(
                member,
                Stream.of(values)
                        .map(value -> new Setting(value, Position.of(member)))
                        .toList());
        return this;
    }

    public Request amend(String equation) {
        amendments.add(new Binding.Amendment(new Setting(equation, Position.of("amend")), "the test says so"));
        return this;
    }

    public Request expect(Property... properties) {
        expected = List.of(properties);
        return this;
    }

    public Request withoutErrata() {
        errata = false;
        return this;
    }

    public Request inverse() {
        inverse = true;
        return this;
    }

    public Request vector() {
        vector = true;
        return this;
    }

    public Request numbers(NumberType... types) {
        numbers = List.of(types);
        return this;
    }

    public Request forms(Form... chosen) {
        forms = List.of(chosen);
        return this;
    }

    public Request noAnswer(NoAnswer outcome) {
        noAnswer = outcome;
        return this;
    }

    public Request deprecate(String reason, Form... deprecated) {
        deprecations.add(new MethodOptions.Deprecation(List.of(deprecated), reason));
        return this;
    }

    public Binding binding() {
        return new Binding(
                member("page"),
                member("name").stream().findFirst(),
                member("let"),
                amendments,
                errata,
                member("result"),
                member("inputs"),
                member("degrees"),
                inverse,
                member("batch"),
                expected,
                Position.of("bind"),
                new MethodOptions(
                        numbers,
                        forms,
                        noAnswer,
                        member("affine"),
                        member("summary").stream().map(Setting::text).findFirst(),
                        deprecations,
                        member("jacobian"),
                        vector),
                new ReadingOptions(member("section").stream().findFirst(), member("types"), member("remarks")));
    }

    /** Checks this binding over the pages in a folder. */
    public TypedFunction check(Path folder) {
        return DeepStack.call(() -> new Binder(SpecPath.of(List.of(folder))).bind(binding(), note -> {}));
    }

    /** The interpreter's result over the pages in a folder, column by column. */
    public double[] evaluate(Path folder, double... arguments) {
        return Interpreter.evaluate(
                        check(folder),
                        Arrays.stream(arguments).mapToObj(BigDecimal::new).toList())
                .stream()
                .mapToDouble(BigDecimal::doubleValue)
                .toArray();
    }

    /** Compiles requests into the class {@code demo.Sample}. */
    public static Compilation compile(Path folder, Request... requests) {
        return compile(folder, true, Arithmetic.FAST, requests);
    }

    public static Compilation compile(Path folder, boolean checks, Arithmetic arithmetic, Request... requests) {
        List<Binding> bindings = Stream.of(requests).map(Request::binding).toList();
        Setting name = new Setting("Sample", Position.of("class"));
        return new Refmath(SpecPath.of(List.of(folder)))
                .compile(new BindingClass("demo", name, checks, arithmetic, bindings));
    }

    /** The errors of compiling this binding, as they are printed but with bare file names. */
    public List<String> errors(Path folder) {
        return compile(folder, this).diagnostics().stream()
                .filter(Diagnostic::isError)
                .map(error -> error.at().fileName()
                        + (error.at().line() == 0 ? "" : ":" + error.at().line()) + ": " + error.text())
                .toList();
    }

    private List<Setting> member(String name) {
        return members.getOrDefault(name, List.of());
    }
}
