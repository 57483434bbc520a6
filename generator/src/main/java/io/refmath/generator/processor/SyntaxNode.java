package io.refmath.generator.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import io.refmath.generator.diagnostic.Position;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic.Kind;
import org.jspecify.annotations.Nullable;

/** A node of javac's syntax tree, which knows the line and column that an annotation's mirror does not. */
record SyntaxNode(Trees trees, CompilationUnitTree unit, Tree tree) {
    /** The annotations of one type on a class or package, in the order written, those in a container included. */
    static List<SyntaxNode> annotations(Trees trees, Element element, String type) {
        TreePath declaration = trees.getPath(element);
        if (declaration == null) {
            return List.of();
        }
        List<SyntaxNode> found = new ArrayList<>();
        new TreePathScanner<@Nullable Void, @Nullable Void>() {
            @Override
            public @Nullable Void visitAnnotation(AnnotationTree annotation, @Nullable Void unused) {
                TreePath name = new TreePath(getCurrentPath(), annotation.getAnnotationType());
                if (trees.getElement(name) instanceof TypeElement named
                        && named.getQualifiedName().contentEquals(type)) {
                    found.add(new SyntaxNode(trees, declaration.getCompilationUnit(), annotation));
                }
                return super.visitAnnotation(annotation, null);
            }
        }.scan(
                declaration.getLeaf() instanceof ClassTree declared
                        ? new TreePath(declaration, declared.getModifiers())
                        : declaration,
                null);
        return found;
    }

    /** The expression that this annotation gives for one item of a member, or failing that the annotation. */
    SyntaxNode member(String name, int index) {
        if (tree instanceof AnnotationTree annotation) {
            for (ExpressionTree argument : annotation.getArguments()) {
                if (argument instanceof AssignmentTree member
                        && member.getVariable().toString().equals(name)) {
                    ExpressionTree given = member.getExpression();
                    return new SyntaxNode(
                            trees,
                            unit,
                            given instanceof NewArrayTree array
                                            && index < array.getInitializers().size()
                                    ? array.getInitializers().get(index)
                                    : given);
                }
            }
        }
        return this;
    }

    Position position() {
        return position(unit, trees.getSourcePositions().getStartPosition(unit, tree));
    }

    /** The position of a character. A tab is one column, as it is in a page. */
    static Position position(CompilationUnitTree unit, long offset) {
        String file = unit.getSourceFile().getName();
        if (offset < 0) {
            return Position.of(file);
        }
        LineMap lines = unit.getLineMap();
        long line = lines.getLineNumber(offset);
        return new Position(file, (int) line, (int) (offset - lines.getStartPosition(line)) + 1);
    }

    void print(Kind kind, String message) {
        trees.printMessage(kind, message, tree, unit);
    }
}
