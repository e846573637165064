// A lattice at rest in the reference frame. It turns orange outside the arena.

LINK vec3 light;

#ifdef VERTEX
layout(location = 0) in vec3 node; // in steps
uniform mat3 screen_axes;
uniform vec4 lens_motion;
uniform vec4 eye_motion;
uniform vec4 lattice; // its middle node from the eye, and its step
uniform vec4 arena;   // its centre from the eye, and its radius
uniform float power;

void main()
{
    vec3 ray = lattice.xyz + node * lattice.w;
    float steps = length(ray) / lattice.w;
    float fade = (1.0 - smoothstep(0.8, 3.0, steps)) * smoothstep(0.0, 0.25, steps);
    bool outside = distance(ray, arena.xyz) > arena.w;
    vec3 tint = outside ? vec3(0.2, 0.06, 0.015) : vec3(0.05, 0.085, 0.1);
    light = exposed(shifted(tint, pow(doppler(ray, eye_motion), 0.35)) * fade * power).rgb;
    gl_Position = project(shown_ray(ray, lens_motion) * screen_axes);
}
#else
out vec4 colour;

void main()
{
    colour = vec4(light, 1.0);
}
#endif
