package com.example;

import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;

// spotless:off
@Bindings(name = "Scene")
@Bind(page = "planarShadow", name = "floorShadow", let = {"a = 0", "b = 1", "c = 0", "d = 0"})
@Bind(page = {"glViewport", "flipY", "gluPerspective", "gluLookAt"}, name = "camera")
@Bind(page = {"glTranslate", "glRotate", "glScale"}, name = "place")
@Bind(page = "pointTransform", name = "transform", batch = {"x", "y", "z"})
interface SceneBindings {}
// spotless:on
