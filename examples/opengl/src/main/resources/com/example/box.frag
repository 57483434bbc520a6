#version 330 core

// The unit vector towards the light, in eye coordinates.
uniform vec3 light;

in vec3 objectPosition;
in vec3 eyePosition;
in vec3 eyeNormal;
flat in float box;

layout(location = 0) out vec4 colour;

// What this pixel shows, for the checks: a point in the coordinates of a box, and the index of that box.
layout(location = 1) out vec4 surface;

void main() {
    vec3 n = normalize(eyeNormal);
    vec3 halfway = normalize(light - normalize(eyePosition));
    vec3 paint = 0.6 + 0.35 * cos(0.9 * box + vec3(0.0, 2.1, 4.2));
    float diffuse = max(dot(n, light), 0.0);
    float specular = pow(max(dot(n, halfway), 0.0), 40.0);
    colour = vec4(paint * (0.3 + 0.75 * diffuse) + 0.3 * specular, 1.0);
    surface = vec4(objectPosition, box);
}
