package io.refmath.generator.model.listing;

import java.util.Map;
import java.util.Optional;

/** A variable of a listing. Variables are compared by identity, since a block may reuse a name. */
final class Variable {
    enum Role {
        /** A parameter that is passed by value, or as a pointer to const. */
        INPUT,
        /** A parameter through which the function can return a value. */
        WRITABLE,
        /** A variable of the outermost scope, which the rest of the page may use or define. */
        SHARED,
        LOCAL
    }

    /**
     * What a variable holds at one point of the listing.
     *
     * @param whole its latest value as a whole, if the listing has given it one
     * @param entries the entries that have been assigned since
     */
    record Content(Optional<Value> whole, Map<Integer, Value> entries) {
        static final Content NONE = new Content(Optional.empty(), Map.of());

        static Content of(Value whole) {
            return new Content(Optional.of(whole), Map.of());
        }
    }

    final String name;
    final Role role;

    /** Its declared type. Without one, each value brings its own. */
    Type type;

    /** Whether the listing has used a value of it that came from outside. */
    boolean readFromOutside;

    /** Whether a function of the listing uses it, so that it may no longer change. */
    boolean captured;

    int assignments;

    Variable(String name, Role role, Type type) {
        this.name = name;
        this.role = role;
        this.type = type;
    }

    boolean isParameter() {
        return role == Role.INPUT || role == Role.WRITABLE;
    }

    /** Whether it is a parameter whose value on entry counts. */
    boolean isInput() {
        return role == Role.INPUT || (role == Role.WRITABLE && readFromOutside);
    }

    boolean isOutput() {
        return role == Role.WRITABLE && !readFromOutside;
    }
}
