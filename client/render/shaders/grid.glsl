// A lattice at rest in the reference frame. It turns orange outside the arena.

LINK vec3 light;

#ifdef VERTEX
layout(location = 0) in vec3 node; // in steps
uniform mat3 screen_axes;
uniform vec4 lens_motion;
uniform vec4 eye_motion;
uniform vec4 lattice; // its middle node from the eye, and its step
uniform vec4 arena;   // its centre from the eye, and its radius

void main()
{
    vec3 ray = lattice.xyz + node * lattice.w;
    float steps = length(ray) / lattice.w;
    float fade = (1.0 - smoothstep(0.6, 3.0, steps)) * smoothstep(0.0, 0.25, steps);
    bool outside = distance(ray, arena.xyz) > arena.w;
    vec3 tint = outside ? vec3(0.13, 0.035, 0.008) : vec3(0.016, 0.05, 0.055);
    light = exposed(shifted(tint, pow(doppler(ray, eye_motion), 0.5)) * fade).rgb;
    gl_Position = project(shown_ray(ray, lens_motion) * screen_axes);
}
#else
out vec4 colour;

void main()
{
    colour = vec4(light, 1.0);
}
#endif
