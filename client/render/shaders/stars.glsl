// Stars, each a black body at its own temperature.

LINK vec3 light;

#ifdef VERTEX
layout(location = 0) in vec3 direction;
layout(location = 1) in vec2 star; // its magnitude and temperature
uniform mat3 screen_axes;
uniform vec4 lens_motion;
uniform vec4 eye_motion;
uniform float scale; // pixels for each one of a screen 720 high

void main()
{
    float factor = doppler(direction, eye_motion);
    // A point's flux is its radiance times its solid angle, which goes as 1/C^2.
    float gain = black_body(star.y * factor).a - black_body(star.y).a - 2.0 * log(factor);
    float flux = pow(10.0, 0.3 * (3.2 - star.x)) * brightness(0.7 * beaming * gain) * exposure;
    float size = max(scale * (2.6 + 1.5 * log(1.0 + flux)), 2.0);
    light = glowing_hue(star.y, factor) * min(flux * 6.0 * scale * scale / (size * size), 4.0);
    gl_Position = project(seen_ray(direction, lens_motion) * screen_axes);
    gl_Position.z = 0.9999995 * gl_Position.w;
    gl_PointSize = size;
}
#else
out vec4 colour;

void main()
{
    vec2 off = 2.0 * gl_PointCoord - 1.0;
    float fall = max(1.0 - dot(off, off), 0.0);
    colour = vec4(light * fall * fall, 1.0);
}
#endif
