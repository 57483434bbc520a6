package io.refmath.generator.model.listing;

import io.refmath.generator.diagnostic.Diagnostic;
import io.refmath.generator.page.Prototype;
import java.util.List;
import java.util.Optional;

/** A statement of a listing. Its expressions are still tokens, since reading them needs the types of the variables. */
sealed interface CodeStatement {
    /** All its tokens, without the final semicolon. */
    List<CodeToken> tokens();

    default CodeToken first() {
        return tokens().get(0);
    }

    /** An assignment, a call or another expression. */
    record Simple(List<CodeToken> tokens) implements CodeStatement {}

    /** One variable of a declaration. The initialiser is empty if there is none. */
    record Declarator(List<CodeToken> tokens, String type, CodeToken name, List<CodeToken> initialiser)
            implements CodeStatement {}

    record Return(List<CodeToken> tokens) implements CodeStatement {}

    record If(
            List<CodeToken> tokens, List<CodeToken> condition, List<CodeStatement> then, List<CodeStatement> otherwise)
            implements CodeStatement {}

    record Block(List<CodeToken> tokens, List<CodeStatement> body) implements CodeStatement {}

    /** A function. A prototype has no body. */
    record Function(List<CodeToken> tokens, Prototype head, Optional<List<CodeStatement>> body)
            implements CodeStatement {}

    /** A loop, or another statement that is not read. */
    record Refused(List<CodeToken> tokens, Diagnostic fault) implements CodeStatement {}
}
