/**
 * The maths of a renderer, as static methods on plain arrays. {@link io.refmath.runtime.Transforms} builds the matrices
 * of GL and GLU and their common variants. {@link io.refmath.runtime.Matrices}, {@link io.refmath.runtime.Quaternions}
 * and {@link io.refmath.runtime.Views} are for code that runs in every frame, and never throw for a value. Matrices are
 * column-major and act on column vectors, and angles are in degrees.
 */
@Bindings(name = "Transforms", summary = "The matrices of GL and GLU, and their common variants")
// spotless:off

// Placing things
@Bind(page = "glLoadIdentity", name = "identity", expect = RIGID,
    deprecate = @Deprecate(forms = MUL, because = "It changes nothing, so leave the call out"))
@Bind(page = "glTranslate", expect = RIGID)
@Bind(page = "glRotate", expect = RIGID)
@Bind(page = "glScale", expect = AFFINE)
@Bind(page = {"glTranslate", "glRotate", "glScale"}, name = "model", expect = AFFINE,
    summary = "Scale, then rotate, then translate an object")

// Cameras
@Bind(page = "gluLookAt", inverse = true, expect = RIGID)
@Bind(page = {"halfTurnY", "gluLookAt"}, name = "lookAtLeftHanded", expect = RIGID,
    summary = "Place a camera that looks along positive z")
@Bind(page = {"gluPerspective", "gluLookAt"}, name = "viewProjection", inverse = true,
    summary = "Take world coordinates to clip coordinates, through a camera and its lens")
@Bind(page = {"glViewport", "gluPerspective", "gluLookAt"}, name = "worldToWindow",
    summary = "Take world coordinates to homogeneous window coordinates")

// Projections
@Bind(page = "gluPerspective", inverse = true, expect = INVERTIBLE)
@Bind(page = "glFrustum", inverse = true, expect = INVERTIBLE)
@Bind(page = "glOrtho", inverse = true, expect = {AFFINE, INVERTIBLE})
@Bind(page = "gluOrtho2D", expect = {AFFINE, INVERTIBLE})

// Projections for other conventions
@Bind(page = {"depthZeroToOne", "gluPerspective"}, name = "perspectiveZeroToOne",
    summary = "Project in perspective, with depth from 0 to 1")
@Bind(page = {"depthZeroToOne", "glFrustum"}, name = "frustumZeroToOne",
    summary = "Project through a window on the near plane, with depth from 0 to 1")
@Bind(page = {"depthZeroToOne", "glOrtho"}, name = "orthoZeroToOne",
    summary = "Project a box along parallel lines, with depth from 0 to 1")
@Bind(page = {"flipY", "depthZeroToOne", "gluPerspective"}, name = "perspectiveVulkan",
    summary = "Project in perspective for Vulkan: y points down, and depth runs from 0 to 1")
@Bind(page = "gluPerspective", name = "perspectiveInfinite", let = "zFar = infinity",
    summary = "Project in perspective, with no far plane")
@Bind(page = {"depthReversed", "gluPerspective"}, name = "perspectiveReversed",
    summary = "Project in perspective, with depth from 1 at the near plane to 0 at the far plane")
@Bind(page = {"depthReversed", "gluPerspective"}, name = "perspectiveReversedInfinite", let = "zFar = infinity",
    summary = "Project in perspective, with depth from 1 at the near plane to 0 at infinity")
@Bind(page = {"gluPerspective", "flipZ"}, name = "perspectiveLeftHanded",
    summary = "Project in perspective, for a camera that looks along positive z")
@Bind(page = {"glFrustum", "flipZ"}, name = "frustumLeftHanded",
    summary = "Project through a window on the near plane, looking along positive z")
@Bind(page = {"glOrtho", "flipZ"}, name = "orthoLeftHanded",
    summary = "Project a box along parallel lines, looking along positive z")

// For a render loop, which must outlive a minimised window: false in place of an exception
@Bind(page = "gluPerspective", name = "tryPerspective", noAnswer = RETURN_FALSE, forms = {PLAIN, OFFSET, BUFFER},
    summary = "Project in perspective, or return false if the arguments have no answer")
@Bind(page = "glOrtho", name = "tryOrtho", noAnswer = RETURN_FALSE, forms = {PLAIN, OFFSET, BUFFER},
    summary = "Project a box along parallel lines, or return false if the arguments have no answer")
@Bind(page = "gluOrtho2D", name = "tryOrtho2D", noAnswer = RETURN_FALSE, forms = {PLAIN, OFFSET, BUFFER},
    summary = "Project a rectangle for flat drawing, or return false if the arguments have no answer")
@Bind(page = "gluLookAt", name = "tryLookAt", noAnswer = RETURN_FALSE, forms = {PLAIN, OFFSET, BUFFER},
    summary = "Place a camera and aim it, or return false if the arguments have no answer")
@Bind(page = {"gluPerspective", "gluLookAt"}, name = "tryViewProjection", noAnswer = RETURN_FALSE,
    forms = {PLAIN, OFFSET, BUFFER},
    summary = "Take world to clip coordinates, or return false if the arguments have no answer")

// The window
@Bind(page = "glViewport", expect = AFFINE)
@Bind(page = "gluPickMatrix", expect = AFFINE)
@Bind(page = "gluProject", batch = {"objX", "objY", "objZ"}, vector = true)
@Bind(page = "gluUnProject", batch = {"winX", "winY", "winZ"}, vector = true)
@Bind(page = "gluUnProject4")

// Any matrix
@Bind(page = "matrixMultiply", name = "multiply",
    deprecate = @Deprecate(forms = MUL, because = "Use Matrices.multiply, once for each product"))
@Bind(page = "matrixInvert", name = "invert",
    deprecate = @Deprecate(forms = MUL, because = "Use Matrices.invert and then Matrices.multiply"))
@Bind(page = "matrixTransform", name = "transform")
@Bind(page = "pointTransform", name = "transform", batch = {"x", "y", "z"}, vector = true)
// spotless:on
package io.refmath.runtime;

import static io.refmath.annotation.Form.BUFFER;
import static io.refmath.annotation.Form.MUL;
import static io.refmath.annotation.Form.OFFSET;
import static io.refmath.annotation.Form.PLAIN;
import static io.refmath.annotation.NoAnswer.RETURN_FALSE;
import static io.refmath.annotation.Property.AFFINE;
import static io.refmath.annotation.Property.INVERTIBLE;
import static io.refmath.annotation.Property.RIGID;

import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;
import io.refmath.annotation.Deprecate;
