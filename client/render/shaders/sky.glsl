// The sky (5.1), or in two dimensions the background (5.2). The place is solved for each pixel.
// The colour shift changes slowly across the screen, so it is worked out at the vertices.

uniform mat3 screen_axes; // in the rest frame
uniform vec4 lens_motion;
uniform vec4 eye_motion;

vec3 ray_at(vec2 spot)
{
#ifdef FLAT
    vec3 ray = vec3(spot / focal, 0.0);
    float stretch = gamma_excess(lens_motion.w);
    if (measured > 0.5)
        return ray + lens_motion.xyz * dot(ray, lens_motion.xyz) * stretch;
#else
    vec3 ray = screen_axes * vec3(spot / focal, 1.0);
#endif
    return seen_ray(ray, vec4(-lens_motion.xyz, lens_motion.w));
}

LINK vec2 spot;
LINK float factor;
LINK float detail;
LINK mat3 shift;

#ifdef VERTEX
layout(location = 0) in vec2 corner;
layout(location = 1) in vec2 probe; // where its colour shift is taken
uniform float texels_per_pixel;

void main()
{
    spot = corner;
    vec3 ray = ray_at(probe);
    factor = doppler(ray, eye_motion);
    shift = shift_matrix(factor);
    detail = log2(texels_per_pixel * doppler(ray, lens_motion));
    gl_Position = vec4(corner, 0.0, 1.0);
}
#else
uniform sampler2D picture;
uniform float is_milky_way;
uniform vec4 plane; // the eye's x and y, the arena's radius, and the grid's step or 0
out vec4 colour;

#ifdef FLAT
float near_zero(float value, float change, float pixels)
{
    return clamp(pixels - abs(value) / max(change, 1e-12), 0.0, 1.0);
}

// A picture is as tall as the arena, and repeats. Of the Milky Way, only the bright band does.
vec3 light_from(vec3 ray)
{
    vec2 place = plane.xy + ray.xy;
    vec2 uv = 0.5 + vec2(0.25, -0.5) * place / plane.z;
    if (is_milky_way > 0.5)
        uv = vec2(0.5 * uv.x - 0.25, 0.39 + 0.22 * abs(2.0 * fract(0.5 * uv.y + 0.5) - 1.0));
    else
        uv.y = fract(uv.y);
    vec3 light = textureLod(picture, uv, 0.0).rgb * (1.0 - 0.65 * is_milky_way);
#ifndef PLAIN
    vec2 change = fwidth(place);
    float radius = length(place);
    light += radius > plane.z ? vec3(0.016, 0.005, 0.003) : vec3(0.003, 0.004, 0.008);
    light += vec3(0.8, 0.3, 0.08) * near_zero(radius - plane.z, max(change.x, change.y), 1.6);
    vec2 off = (fract(place / max(plane.w, 1e-9) + 0.5) - 0.5) * plane.w;
    float line = max(near_zero(off.x, change.x, 1.0), near_zero(off.y, change.y, 1.0));
    light += vec3(0.02, 0.05, 0.06) * line * clamp(plane.w / (change.x + change.y) / 6.0, 0.0, 1.0);
#endif
    return light;
}
#else
vec3 light_from(vec3 ray)
{
    vec2 uv = vec2(atan(ray.y, ray.x) / (2.0 * PI), atan(length(ray.xy), ray.z) / PI);
    vec3 light = textureLod(picture, uv, detail).rgb;
    // Countless faint stars, which let the beaming show away from the Milky Way too.
    return light + is_milky_way * vec3(0.0022, 0.0026, 0.0042);
}
#endif

void main()
{
#ifdef PAPER
    colour = exposed(shifted(light_from(ray_at(spot)), factor));
#else
    colour = exposed(max(shift * light_from(ray_at(spot)), 0.0));
#endif
}
#endif
