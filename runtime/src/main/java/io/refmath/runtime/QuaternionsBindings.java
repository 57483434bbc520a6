package io.refmath.runtime;

import static io.refmath.annotation.Form.ALL_OFFSETS;
import static io.refmath.annotation.Form.PLAIN;
import static io.refmath.annotation.NoAnswer.NAN;
import static io.refmath.annotation.NoAnswer.UNCHECKED;
import static io.refmath.annotation.Property.AFFINE;

import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;

/** The methods of {@link Quaternions}. */
// spotless:off
@Bindings(name = "Quaternions", forms = {PLAIN, ALL_OFFSETS},
    summary = "Rotations as unit quaternions, each of four numbers in the order x, y, z, w")
@Bind(page = "quaternionFromAxisAngle", name = "fromAxisAngle", noAnswer = NAN)
@Bind(page = "quaternionMultiply", name = "multiply", noAnswer = UNCHECKED)
@Bind(page = "quaternionRotate", name = "rotate", noAnswer = UNCHECKED)
@Bind(page = "quaternionSlerp", name = "slerp", noAnswer = UNCHECKED)
@Bind(page = "quaternionToMatrix", name = "toMatrix", noAnswer = UNCHECKED, expect = AFFINE)
@Bind(page = "quaternionFromMatrix", name = "fromMatrix", noAnswer = UNCHECKED)
// spotless:on
interface QuaternionsBindings {}
