#version 330 core

uniform mat4 projection;

// For each vertex
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;

// For each instance
layout(location = 2) in mat4 modelView;
layout(location = 6) in mat3 normalMatrix;
layout(location = 9) in float index;

out vec3 objectPosition;
out vec3 eyePosition;
out vec3 eyeNormal;
flat out float box;

void main() {
    vec4 eye = modelView * vec4(position, 1.0);
    gl_Position = projection * eye;
    objectPosition = position;
    eyePosition = eye.xyz;
    eyeNormal = normalMatrix * normal;
    box = index;
}
