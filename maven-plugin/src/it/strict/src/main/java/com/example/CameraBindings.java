package com.example;

import io.refmath.annotation.Arithmetic;
import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;

// spotless:off
@Bindings(name = "Camera")
@Bind(page = "glRotate", jacobian = {"angle", "x"})
@Bind(page = "gluLookAt", inverse = true)
@Bind(page = "gluPerspective", name = "perspectiveInfinite", let = "zFar = infinity")
@Bind(page = "gluProject", batch = {"objX", "objY", "objZ"})
@Bind(page = "gluUnProject", batch = {"winX", "winY", "winZ"})
interface CameraBindings {
    @Bindings(name = "Unchecked", checks = false, arithmetic = Arithmetic.PRECISE)
    @Bind(page = "glLoadIdentity")
    @Bind(page = "glOrtho")
    @Bind(page = "pointTransform", batch = {"x", "y", "z"})
    interface UncheckedBindings {}
}
// spotless:on
