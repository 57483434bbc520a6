package io.refmath.generator.release;

import static java.util.stream.Collectors.joining;

import java.lang.annotation.Annotation;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Lists public types and members, one self-contained line each, so that an addition never changes another line. */
final class JavaSignatures {
    private static final Pattern OUR_TYPE = Pattern.compile("io\\.refmath\\.[\\w.$]*\\w");

    private JavaSignatures() {}

    /** The signatures of the roots, and of every public type of ours that those signatures name, transitively. */
    static Set<String> reachableFrom(Collection<Class<?>> roots) throws ReflectiveOperationException {
        Set<String> lines = new TreeSet<>();
        Set<Class<?>> seen = new HashSet<>();
        Deque<Class<?>> pending = new ArrayDeque<>(roots);
        while (!pending.isEmpty()) {
            Class<?> type = pending.pop();
            if (!Modifier.isPublic(type.getModifiers()) || !seen.add(type)) {
                continue;
            }
            for (String member : members(type)) {
                lines.add(type.getName() + ": " + member);
                String types = member.split(" = | default ")[0];
                for (MatchResult name : OUR_TYPE.matcher(types).results().toList()) {
                    pending.add(Class.forName(name.group()));
                }
            }
        }
        return lines;
    }

    private static Set<String> members(Class<?> type) throws IllegalAccessException {
        Set<String> members = new TreeSet<>(List.of(kind(type)));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> members.add("is a " + parent.getTypeName()));
        if (type.isSealed() && !type.isEnum()) {
            Stream.of(type.getPermittedSubclasses()).forEach(child -> members.add("permits " + child.getName()));
        }
        if (type.isAnnotation()) {
            Stream.of(type.getAnnotations()).forEach(meta -> members.addAll(metaAnnotation(meta)));
        }
        for (Field field : type.getFields()) {
            boolean inlined = Modifier.isStatic(field.getModifiers())
                    && (field.getType() == String.class || field.getType().isPrimitive());
            members.add(
                    staticOrNot(field.getModifiers()) + field.getGenericType().getTypeName() + " " + field.getName()
                            + (inlined ? " = " + value(field.get(null)) : ""));
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            members.add("new" + parameters(constructor));
        }
        for (Method method : type.getMethods()) {
            if (method.getDeclaringClass().getClassLoader() == type.getClassLoader() && isOwnContract(method)) {
                members.add(method(method));
            }
        }
        return members;
    }

    private static String method(Method method) {
        Object fallback = method.getDefaultValue();
        return staticOrNot(method.getModifiers())
                + method.getGenericReturnType().getTypeName() + " " + method.getName() + parameters(method)
                + (fallback == null ? "" : " default " + value(fallback));
    }

    /** Every object has the methods of {@code Object}, whether or not its class overrides them. */
    private static boolean isOwnContract(Method method) {
        return !method.isSynthetic()
                && !List.of("equals", "hashCode", "toString").contains(method.getName());
    }

    private static String kind(Class<?> type) {
        if (type.isInterface()) {
            return type.isAnnotation() ? "@interface" : "interface";
        }
        return type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    }

    private static List<String> metaAnnotation(Annotation meta) {
        if (meta instanceof Target target) {
            return Stream.of(target.value()).map(place -> "@Target " + place).toList();
        }
        if (meta instanceof Repeatable repeatable) {
            return List.of("@Repeatable " + repeatable.value().getName());
        }
        return meta instanceof Retention retention ? List.of("@Retention " + retention.value()) : List.of();
    }

    private static String parameters(Executable executable) {
        String list = Stream.of(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(joining(", "));
        return "(" + (executable.isVarArgs() ? list.replaceFirst("\\[]$", "...") : list) + ")";
    }

    private static String staticOrNot(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String value(Object value) {
        if (value instanceof Object[] items) {
            return Arrays.toString(items);
        }
        return value instanceof String text ? '"' + text.replace("\n", "\\n") + '"' : value.toString();
    }
}
