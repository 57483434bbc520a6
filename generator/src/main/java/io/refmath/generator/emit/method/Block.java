package io.refmath.generator.emit.method;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.NameAllocator;
import io.refmath.generator.emit.signature.Overload;
import io.refmath.generator.emit.support.SupportMethods;
import io.refmath.generator.emit.syntax.Identifiers;
import io.refmath.generator.emit.syntax.JavaExpr;
import io.refmath.generator.emit.syntax.ScalarType;
import io.refmath.generator.emit.syntax.Storage;
import io.refmath.generator.ir.Branch;
import io.refmath.generator.ir.Kernel;
import io.refmath.generator.ir.Labels;
import io.refmath.generator.ir.Node;
import io.refmath.generator.ir.Op;
import io.refmath.generator.model.Parameter;
import io.refmath.generator.model.Primitive;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The statements that compute some nodes. A value gets a variable if the page names it or it is used twice, and is
 * otherwise written where it is used. Variables come in the page's order. Selections with one condition share an
 * {@code if} statement.
 */
final class Block {
    private static final int LONGEST_EXPRESSION = 240;
    private static final int LONGEST_ENTRY = 22;
    private static final int LONGEST_COMPOUND_NAME = 22;
    private static final Pattern MEANINGFUL_NAME = Pattern.compile("(?!t\\d+$)\\p{L}\\w*");

    private final CodeBlock.Builder code;
    private final Labels labels;
    private final NameAllocator names;
    private final Map<Node, Integer> uses;
    private final ScalarType type;
    private final ExpressionWriter expressions;
    private final Map<Node, JavaExpr> written = new HashMap<>();
    private final Map<Node, String> suggestions = new HashMap<>();
    private final Map<Node, JavaExpr> loads = new HashMap<>();
    private final Set<Node> variables = new HashSet<>();
    private final Map<String, Integer> timesNamed = new HashMap<>();

    private final List<Node> roots;

    /** The nodes that only some case of a branch needs. They wait until that case is written. */
    private final Set<Node> deferred = new HashSet<>();

    /** The selections whose {@code if} statements are being prepared or written. */
    private final Set<Node> open = new HashSet<>();

    /** The nodes that may get a variable at the present depth of {@code if} statements. */
    private Set<Node> scope;

    private boolean exactZeros;

    /** Appends to {@code code}, computing in {@code type}. Its variables avoid the names that {@code names} has taken. */
    Block(
            CodeBlock.Builder code,
            Labels labels,
            List<Node> roots,
            ScalarType type,
            NameAllocator names,
            SupportMethods support) {
        this.code = code;
        this.labels = labels;
        this.names = names.clone();
        this.uses = Node.uses(roots);
        this.type = type;
        this.roots = List.copyOf(roots);
        this.scope = uses.keySet();
        scope.stream()
                .filter(node -> node.is(Op.SELECT))
                .flatMap(node -> Branch.of(node, roots, other -> true).stream())
                .flatMap(branch -> branch.cases().stream())
                .forEach(side -> deferred.addAll(side.own()));
        this.expressions =
                new ExpressionWriter(type, support, this::expression, node -> !exactZeros && !needsVariable(node));
    }

    /** Where the function has vector code, keeps −(a − b) as it is. Its zero has another sign than that of b − a. */
    void matchVectorCode(Overload overload) {
        exactZeros = overload.function().options().vector();
    }

    /** Says how an input, or a value computed earlier, is written. */
    void bind(Node node, JavaExpr value) {
        written.put(node, value);
        variables.add(node);
    }

    /** Says that an input is to be read into a variable when it is first needed. */
    void load(Node node, String name, JavaExpr expression) {
        written.remove(node);
        suggestions.put(node, name);
        loads.put(node, expression);
    }

    /** Binds the arguments of a method that do not vary. */
    void bindArguments(Overload overload) {
        for (Node node : inputs()) {
            Parameter parameter = node.input().parameter();
            if (!overload.varies(parameter)) {
                JavaExpr value = overload.storageOf(parameter)
                        .map(array -> array.get(node.input().index()))
                        .orElseGet(() -> JavaExpr.atom(overload.nameOf(parameter)));
                bind(node, parameter.integral() || overload.type() != type ? value.narrower() : value);
            }
        }
    }

    /** Reads the entries of a method's real arrays into variables, through the storage that {@code access} gives. */
    void loadArrayArguments(Overload overload, UnaryOperator<Storage> access) {
        for (Node node : inputs()) {
            int index = node.input().index();
            overload.storageOf(node.input().parameter())
                    .filter(array -> !node.input().parameter().integral())
                    .map(access)
                    .ifPresent(array -> load(node, array.name() + index, array.get(index)));
        }
    }

    /** Names a kernel's outputs, in case they need variables and the page has no names for them. */
    void nameOutputs(Overload overload, Kernel kernel) {
        for (int i = 0; i < kernel.outputs().size(); i++) {
            Node output = kernel.outputs().get(i);
            suggestions.putIfAbsent(output, overload.outputName(i));
            suggestions.putIfAbsent(output.unsigned(), "minus_" + overload.outputName(i));
        }
    }

    Set<Node> inputs() {
        return uses.keySet().stream().filter(node -> node.is(Op.INPUT)).collect(Collectors.toCollection(TreeSet::new));
    }

    /** Declares the page's definitions that these nodes need, and gives the expression for each. */
    List<JavaExpr> values(List<Node> nodes) {
        pending(nodes).stream()
                .filter(node -> isDefinedOnPage(node) && !deferred.contains(node))
                .sorted(Comparator.comparing(
                        node -> labels.of(node).orElseThrow().order()))
                .forEach(this::expression);
        return nodes.stream().map(this::expression).toList();
    }

    /** The same, each short enough to stand in a matrix that is laid out in rows. */
    List<JavaExpr> entries(List<Node> nodes) {
        values(nodes);
        return nodes.stream()
                .map(node -> nodes.size() > 1 && expression(node).length() > LONGEST_ENTRY
                        ? declare(node, expression(node))
                        : expression(node))
                .toList();
    }

    JavaExpr condition(Node node) {
        values(List.of(node));
        return expressions.condition(node);
    }

    /** A name that no variable has, and that none will get. */
    String reserve(String suggestion) {
        String name = Identifiers.of(suggestion);
        String separator = Character.isDigit(name.charAt(name.length() - 1)) ? "_" : "";
        int copy = timesNamed.merge(name, 1, Integer::sum);
        String wanted = copy == 1 ? name : name + separator + copy;
        // The allocator would mark a name that is taken with an underscore, and a number reads better.
        return Identifiers.allocate(names, wanted).equals(NameAllocator.toJavaIdentifier(wanted))
                ? NameAllocator.toJavaIdentifier(wanted)
                : reserve(name);
    }

    /** The names in use so far, for a block inside this one. */
    NameAllocator names() {
        return names;
    }

    /** The nodes at and below these that are not written yet. */
    private Set<Node> pending(List<Node> nodes) {
        Set<Node> found = new TreeSet<>();
        Deque<Node> next = new ArrayDeque<>(nodes);
        while (!next.isEmpty()) {
            Node node = next.pop();
            if (!written.containsKey(node) && found.add(node)) {
                next.addAll(node.operands());
            }
        }
        return found;
    }

    private JavaExpr expression(Node node) {
        if (node.is(Op.SELECT) && !written.containsKey(node)) {
            Branch.of(node, roots, this::canJoinBranch).ifPresent(this::write);
        }
        JavaExpr value = written.get(node);
        if (value == null) {
            JavaExpr load = loads.get(node);
            value = load == null ? expressions.write(node) : load;
            if (load != null || needsVariable(node) || value.length() > LONGEST_EXPRESSION) {
                return declare(node, value);
            }
            written.put(node, value);
        }
        return value;
    }

    private boolean canJoinBranch(Node selection) {
        return scope.contains(selection)
                && pending(roots).contains(selection)
                && Node.reachable(List.of(selection)).stream().noneMatch(open::contains);
    }

    private void write(Branch branch) {
        List<Node> selections = branch.selections();
        JavaExpr condition = prepare(branch);
        List<String> targets =
                selections.stream().map(node -> reserve(nameOf(node))).toList();
        targets.forEach(name -> code.addStatement("$L $L", type, name));
        writeIf(branch, condition, targets);
        for (int i = 0; i < selections.size(); i++) {
            bind(selections.get(i), JavaExpr.atom(targets.get(i)));
        }
    }

    /** Computes what the cases share with other code, and gives the condition. */
    private JavaExpr prepare(Branch branch) {
        open.addAll(branch.selections());
        for (Branch.Case side : branch.cases()) {
            pending(side.values()).stream()
                    .filter(node -> !side.own().contains(node) && isOperandOf(side, node))
                    .forEach(this::expression);
        }
        Node condition = branch.condition();
        boolean usedOnlyHere =
                uses.getOrDefault(condition, 0) == branch.selections().size();
        return usedOnlyHere && !written.containsKey(condition)
                ? expressions.write(condition)
                : expressions.condition(condition);
    }

    private void writeIf(Branch branch, JavaExpr condition, List<String> targets) {
        condition.beginIf(code);
        assign(targets, branch.cases().get(0));
        code.nextControlFlow("else");
        assign(targets, branch.cases().get(1));
        code.endControlFlow();
        branch.selections().forEach(open::remove);
    }

    private static boolean isOperandOf(Branch.Case side, Node node) {
        return side.values().contains(node)
                || side.own().stream().anyMatch(user -> user.operands().contains(node));
    }

    /** A case that is nothing but another branch lets that one assign the targets. */
    private void assign(List<String> targets, Branch.Case side) {
        Set<Node> outer = scope;
        scope = side.own();
        Optional<Branch> inner = Optional.of(side.values().get(0))
                .filter(first -> first.is(Op.SELECT) && canJoinBranch(first))
                .flatMap(first -> Branch.of(first, roots, this::canJoinBranch))
                .filter(branch -> branch.selections().equals(side.values()));
        if (inner.isPresent()) {
            writeIf(inner.get(), prepare(inner.get()), targets);
        } else {
            List<JavaExpr> values = side.values().stream().map(this::expression).toList();
            for (int i = 0; i < values.size(); i++) {
                code.addStatement("$L = $L", targets.get(i), values.get(i).code());
            }
        }
        scope = outer;
    }

    private JavaExpr declare(Node node, JavaExpr value) {
        String name = reserve(nameOf(node));
        code.addStatement("$L $L = $L", node.op().isCondition() ? "boolean" : type, name, value.code());

        bind(node, JavaExpr.atom(name));
        return JavaExpr.atom(name);
    }

    private boolean needsVariable(Node node) {
        if (variables.contains(node)) {
            return true;
        }
        if (node.operands().isEmpty()) {
            return false;
        }
        // -x and abs(x) are as short as a name for them would be.
        boolean trivial = (node.is(Op.NEGATE) || node.calls(Primitive.ABS))
                && (node.left().operands().isEmpty() || needsVariable(node.left()));
        return !trivial && (uses.getOrDefault(node, 0) > 1 || isDefinedOnPage(node));
    }

    private boolean isDefinedOnPage(Node node) {
        return labels.of(node).filter(Labels.Label::wanted).isPresent();
    }

    private String nameOf(Node node) {
        Optional<String> label = labels.of(node).map(Labels.Label::name);
        return (isDefinedOnPage(node) ? label : Optional.ofNullable(suggestions.get(node)))
                .or(() -> describe(node).filter(name -> node.is(Op.DIVIDE)))
                .or(() -> label)
                .or(() -> describe(node))
                .orElseGet(() -> "t" + timesNamed.merge("", 1, Integer::sum));
    }

    /** An operand's variable, or its name on the page if it has none. */
    private String word(Node operand) {
        return variables.contains(operand)
                ? expression(operand).code().toString()
                : labels.of(operand).map(label -> Identifiers.of(label.name())).orElse("");
    }

    /** A name made of the operands' names: {@code invWidth}, {@code rightMinusLeft}. */
    private Optional<String> describe(Node node) {
        if (node.op().isCondition()) {
            return Optional.of(describeCondition(node));
        }
        List<String> words = node.operands().stream()
                .map(operand -> operand.isOne() ? "one" : word(operand))
                .filter(word -> MEANINGFUL_NAME.matcher(word).matches())
                .toList();
        if (words.size() != 2
                || node.operands().size() != 2
                || String.join("", words).length() > LONGEST_COMPOUND_NAME) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                switch (node.op()) {
                    case DIVIDE -> node.left().isOne() ? "inv_" + words.get(1) : null;
                    case SUBTRACT -> words.get(0) + "_minus_" + words.get(1);
                    case ADD -> words.get(0) + "_plus_" + words.get(1);
                    case MULTIPLY ->
                        node.left().equals(node.right())
                                ? words.get(0) + "_squared"
                                : words.get(0) + "_" + words.get(1);
                    default -> null;
                });
    }

    private String describeCondition(Node node) {
        if (node.is(Op.EQUAL) || node.is(Op.LESS)) {
            boolean zeroFirst = node.left().isZero();
            String subject = word(zeroFirst ? node.right() : node.left());
            if ((zeroFirst || node.right().isZero())
                    && MEANINGFUL_NAME.matcher(subject).matches()) {
                return subject + (node.is(Op.EQUAL) ? "_is_zero" : zeroFirst ? "_is_positive" : "_is_negative");
            }
        }
        return "condition";
    }
}
