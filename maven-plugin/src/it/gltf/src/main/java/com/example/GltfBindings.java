package com.example;

import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;

// spotless:off
@Bindings(name = "Gltf")
@Bind(page = "glTF", section = "Infinite perspective projection", name = "infinitePerspective", inputs = {"a", "y", "n"})
@Bind(page = "glTF", section = "Finite perspective projection", name = "finitePerspective", inputs = {"a", "y", "f", "n"})
@Bind(page = "glTF", section = "Orthographic projection", name = "orthographic", inputs = {"r", "t", "f", "n"})
@Bind(page = "glTF", section = "Fresnel", inputs = {"f_0", "V[3]", "H[3]"})
@Bind(page = "glTF", section = "interpolation-lerp", name = "lerp", inputs = {"t", "v_k[3]", "v_{k+1}[3]"})
@Bind(page = "glTF", section = "interpolation-slerp", name = "slerp", inputs = {"t", "v_k[4]", "v_{k+1}[4]"})
// Only a rotation is normalised afterwards, and this spline is for one number.
@Bind(page = "glTF", section = "interpolation-cubic", name = "cubicSpline", remarks = "MUST be normalized",
        inputs = {"t", "t_d", "v_k", "b_k", "v_{k+1}", "a_{k+1}"})
@Bind(page = "gluPerspective")
interface GltfBindings {}
// spotless:on
