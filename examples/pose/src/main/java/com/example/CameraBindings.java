package com.example;

import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;

// spotless:off
@Bindings(name = "Camera")
@Bind(page = {"gluPerspective", "gluLookAt", "point"}, name = "clip",
        let = {"aspect = 16/9", "zNear = 0.1", "zFar = 100", "centerY = 0", "upY = 1", "upZ = 0"},
        jacobian = {"fovy", "eyeX", "eyeY", "eyeZ", "centerX", "centerZ", "upX"})
interface CameraBindings {}
// spotless:on
