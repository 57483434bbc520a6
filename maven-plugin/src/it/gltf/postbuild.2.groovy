context.withGltf { gltf ->
    assert gltf.fresnel(0d, [0, 0, 1] as double[], [0, Math.sqrt(0.75), 0.5] as double[]) == 1 / 8d
}
return true
