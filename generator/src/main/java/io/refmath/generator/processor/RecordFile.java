package io.refmath.generator.processor;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Passes a tree of records to another process of the same version, through a private temporary file. It is Java's
 * serialisation, with stand-ins for records, optionals and paths, which are not {@code Serializable}.
 */
final class RecordFile {
    private RecordFile() {}

    /** Stands in for an object of {@code type} that is made of {@code parts}. */
    private record StandIn(Class<?> type, List<?> parts) implements Serializable {}

    static void write(Path file, Record value) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(new BufferedOutputStream(Files.newOutputStream(file))) {
            {
                enableReplaceObject(true);
            }

            @Override
            protected Object replaceObject(Object object) throws IOException {
                try {
                    return toStandIn(object);
                } catch (ReflectiveOperationException failure) {
                    throw new InvalidObjectException(failure.toString());
                }
            }
        }) {
            out.writeObject(value);
        }
    }

    static Object read(Path file) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(new BufferedInputStream(Files.newInputStream(file))) {
            {
                enableResolveObject(true);
            }

            @Override
            protected Object resolveObject(Object object) throws IOException {
                try {
                    return object instanceof StandIn standIn ? fromStandIn(standIn) : object;
                } catch (ReflectiveOperationException failure) {
                    throw new InvalidObjectException(failure.toString());
                }
            }
        }) {
            return in.readObject();
        } catch (ClassNotFoundException failure) {
            throw new IOException(failure);
        }
    }

    private static Object toStandIn(Object object) throws ReflectiveOperationException {
        if (object instanceof Path path) {
            return new StandIn(Path.class, List.of(path.toString()));
        }
        if (object instanceof Optional<?> optional) {
            return new StandIn(Optional.class, optional.stream().toList());
        }
        if (!(object instanceof Record)) {
            return object;
        }
        List<Object> parts = new ArrayList<>();
        for (RecordComponent component : object.getClass().getRecordComponents()) {
            parts.add(component.getAccessor().invoke(object));
        }
        return new StandIn(object.getClass(), parts);
    }

    private static Object fromStandIn(StandIn standIn) throws ReflectiveOperationException {
        if (standIn.type() == Path.class) {
            return Path.of((String) standIn.parts().get(0));
        }
        if (standIn.type() == Optional.class) {
            return standIn.parts().stream().findFirst();
        }
        Constructor<?> canonical = standIn.type()
                .getDeclaredConstructor(Stream.of(standIn.type().getRecordComponents())
                        .map(RecordComponent::getType)
                        .toArray(Class<?>[]::new));
        return canonical.newInstance(standIn.parts().toArray());
    }
}
