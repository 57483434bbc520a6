package io.refmath.runtime;

import static io.refmath.annotation.Form.ALL_OFFSETS;
import static io.refmath.annotation.Form.INTERLEAVED;
import static io.refmath.annotation.Form.PLAIN;
import static io.refmath.annotation.Form.SEPARATE;
import static io.refmath.annotation.NoAnswer.RETURN_FALSE;
import static io.refmath.annotation.NoAnswer.UNCHECKED;
import static io.refmath.annotation.Property.AFFINE;

import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;

/** The methods of {@link Matrices}. */
// spotless:off
@Bindings(name = "Matrices", forms = {PLAIN, ALL_OFFSETS},
    summary = "Products, inverses and points of 4×4 matrices, for code that runs for each object in each frame")
@Bind(page = "matrixMultiply", name = "multiply", noAnswer = UNCHECKED, vector = true,
    batch = "b", forms = {PLAIN, ALL_OFFSETS, INTERLEAVED})
@Bind(page = "matrixMultiply", name = "multiplyAffine", noAnswer = UNCHECKED, affine = {"a", "b"}, expect = AFFINE,
    vector = true, summary = "Multiply two affine matrices")
@Bind(page = "matrixTranspose", name = "transpose", noAnswer = UNCHECKED)
@Bind(page = "matrixDeterminant", name = "determinant", noAnswer = UNCHECKED)
@Bind(page = "matrixInvert", name = "invert", noAnswer = RETURN_FALSE)
@Bind(page = "matrixInvert", name = "invertAffine", noAnswer = RETURN_FALSE, affine = "m", expect = AFFINE,
    summary = "Invert an affine matrix")
@Bind(page = "normalMatrix", noAnswer = RETURN_FALSE, affine = "m")
@Bind(page = "affinePoint", name = "transformPoint", noAnswer = UNCHECKED, affine = "m", vector = true,
    batch = {"x", "y", "z"}, forms = {PLAIN, ALL_OFFSETS, SEPARATE, INTERLEAVED})
@Bind(page = "affineDirection", name = "transformDirection", noAnswer = UNCHECKED, affine = "m")
@Bind(page = "matrixCompose", name = "compose", noAnswer = UNCHECKED, expect = AFFINE,
    batch = {"tx", "ty", "tz", "qx", "qy", "qz", "qw", "sx", "sy", "sz"}, forms = {PLAIN, ALL_OFFSETS, INTERLEAVED})
// spotless:on
interface MatricesBindings {}
