package io.refmath.runtime.comparison;

import io.refmath.runtime.fixture.Inputs;
import java.util.List;

/** A matrix that the libraries are asked for. */
enum Operation {
    LOOK_AT("lookAt"),
    PERSPECTIVE("perspective"),
    ORTHO("ortho"),
    FRUSTUM("frustum"),
    ROTATE("rotate"),
    VIEW_PROJECTION("viewProjection"),
    MODEL("model");

    final String method;

    Operation(String method) {
        this.method = method;
    }

    /** Argument lists in the order and units of {@code Transforms}, the same on every call. */
    List<double[]> arguments(Workload workload) {
        return Workload.draw(0, inputs -> switch (this) {
            case LOOK_AT -> workload.camera(inputs);
            case PERSPECTIVE -> workload.lens(inputs);
            case ORTHO, FRUSTUM -> workload.box(inputs);
            case ROTATE -> workload.rotation(inputs);
            case VIEW_PROJECTION -> Inputs.join(workload.lens(inputs), workload.camera(inputs));
            case MODEL -> workload.placement(inputs);
        });
    }

    /** The arguments with the angle, if there is one, in radians. */
    double[] inRadians(double[] degrees) {
        double[] converted = degrees.clone();
        switch (this) {
            case PERSPECTIVE, VIEW_PROJECTION, ROTATE -> converted[0] = Math.toRadians(degrees[0]);
            case MODEL -> converted[3] = Math.toRadians(degrees[3]);
            default -> {}
        }
        return converted;
    }

    /** The arguments with the axis of rotation, if there is one, of unit length. */
    double[] withUnitAxis(double[] arguments) {
        double[] scaled = arguments.clone();
        if (this == ROTATE || this == MODEL) {
            int x = this == ROTATE ? 1 : 4;
            double length = Math.hypot(scaled[x], Math.hypot(scaled[x + 1], scaled[x + 2]));
            for (int i = x; i < x + 3; i++) {
                scaled[i] /= length;
            }
        }
        return scaled;
    }
}
