package io.refmath.runtime;

import static io.refmath.annotation.Form.ALL_OFFSETS;
import static io.refmath.annotation.Form.PLAIN;
import static io.refmath.annotation.Form.SEPARATE;
import static io.refmath.annotation.NoAnswer.UNCHECKED;

import io.refmath.annotation.Bind;
import io.refmath.annotation.Bindings;

/** The methods of {@link Views}. */
// spotless:off
@Bindings(name = "Views", forms = {PLAIN, ALL_OFFSETS},
    summary = "What a camera sees: window coordinates, pick rays and culling")
@Bind(page = "windowFromPoint", name = "toWindow", let = "minZ = -1",
    summary = "Find where a point appears in the window, under a projection with depth from -1 to 1")
@Bind(page = "windowFromPoint", name = "toWindowZeroToOne", let = "minZ = 0",
    summary = "Find where a point appears in the window, under a projection with depth from 0 to 1 or from 1 to 0")
@Bind(page = "pointFromWindow", name = "fromWindow", let = "minZ = -1",
    summary = "Find the point at a window position and depth, under a projection with depth from -1 to 1")
@Bind(page = "pointFromWindow", name = "fromWindowZeroToOne", let = "minZ = 0",
    summary = "Find the point at a window position and depth, under a projection with depth from 0 to 1 or from 1 to 0")
@Bind(page = "windowRay", name = "pickRay", let = {"nearZ = -1", "farZ = 1"},
    summary = "Find the ray under a window position, under a projection with depth from -1 to 1")
@Bind(page = "windowRay", name = "pickRayZeroToOne", let = {"nearZ = 0", "farZ = 1"},
    summary = "Find the ray under a window position, under a projection with depth from 0 to 1")
@Bind(page = "windowRay", name = "pickRayReversed", let = {"nearZ = 1", "farZ = 0"},
    summary = "Find the ray under a window position, under a projection with depth from 1 to 0")
@Bind(page = "frustumPlanes", let = "minZ = -1", noAnswer = UNCHECKED,
    summary = "Find the six planes of a view volume whose depth runs from -1 to 1")
@Bind(page = "frustumPlanes", name = "frustumPlanesZeroToOne", let = "minZ = 0", noAnswer = UNCHECKED,
    summary = "Find the six planes of a view volume whose depth runs from 0 to 1 or from 1 to 0")
@Bind(page = "sphereDistance", noAnswer = UNCHECKED, vector = true,
    batch = {"x", "y", "z", "radius"}, forms = {PLAIN, ALL_OFFSETS, SEPARATE})
// spotless:on
interface ViewsBindings {}
