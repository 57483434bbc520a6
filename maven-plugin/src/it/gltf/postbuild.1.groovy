def near = context.near
context.withGltf { gltf ->
    double rightAngle = Math.PI / 2
    assert near(gltf.infinitePerspective(new double[16], 2d, rightAngle, 3d), [0.5, 0, 0, 0, 0, 1, 0, 0, 0, 0, -1, -1, 0, 0, -6, 0])
    assert near(gltf.finitePerspective(new double[16], 2d, rightAngle, 3d, 1d), gltf.perspective(new double[16], 90d, 2d, 1d, 3d))
    assert near(gltf.orthographic(new double[16], 2d, 4d, 5d, 1d), [0.5, 0, 0, 0, 0, 0.25, 0, 0, 0, 0, -0.5, 0, 0, 0, -1.5, 1])
    assert gltf.fresnel(0d, [0, 0, 1] as double[], [0, Math.sqrt(0.75), 0.5] as double[]) == 1 / 32d
    assert near(gltf.lerp(new double[3], 0.25d, [0, 8, 1] as double[], [4, 0, 1] as double[]), [1, 6, 1])
    assert near(gltf.slerp(new double[4], 0.5d, [0, 0, 0, 1] as double[], [0, 0, 0.96, 0.28] as double[]), [0, 0, 0.6, 0.8])
    assert gltf.cubicSpline(0.25d, 2d, 1d, 3d, 27d, 27d) == 1.5d**3
}
assert !new File(basedir, 'build.log').text.contains('[unread-')
