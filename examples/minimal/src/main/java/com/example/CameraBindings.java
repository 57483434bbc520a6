package com.example;

import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;

@Bindings(name = "Camera")
@Bind(page = "gluLookAt")
@Bind(page = "gluPerspective")
interface CameraBindings {}
