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
    gl_Position = vec4(corner, 1.0, 1.0);
}
#else
uniform sampler2D picture;
uniform float is_milky_way;
uniform vec4 plane; // the eye's x and y, the arena's radius, and the grid's step or 0
uniform vec4 ambient;
out vec4 colour;

#ifdef FLAT
float near_zero(float value, float change, float pixels)
{
    return clamp(pixels - abs(value) / max(change, 1e-12), 0.0, 1.0);
}

// One star to each square of side `apart`. `to_pixels` keeps each a point, however the plane is bent.
vec3 stars(vec2 place, mat2 to_pixels, float apart)
{
    vec2 cell = floor(place / apart);
    uint mixed = uint(int(cell.x)) * 0x9e3779b1u ^ uint(int(cell.y)) * 0x85ebca77u;
    mixed = (mixed ^ mixed >> 15) * 0x2c1b3c6du;
    vec4 dice = vec4((uvec4(mixed ^ mixed >> 13) >> uvec4(0, 8, 16, 24)) & 255u) / 255.0;
    vec2 off = to_pixels * (place - (cell + 0.15 + 0.7 * dice.xy) * apart);
    float power = dice.z * dice.z * dice.z;
    float fall = max(1.0 - dot(off, off) / (1.6 + 4.0 * apart * power), 0.0);
    return mix(vec3(1.0, 0.75, 0.5), vec3(0.6, 0.75, 1.0), dice.w) * (apart * power * fall * fall);
}

// A band of stripes lies outside the arena's edge, and a glow inside it.
vec3 arena_edge(vec2 place, float pixel)
{
    float beyond = length(place) - plane.z;
    float stripe = clamp((abs(fract(place.x + place.y) - 0.5) - 0.25) / pixel + 0.5, 0.0, 1.0);
    float near = max(1.0 - abs(beyond) / 1.5, 0.0);
    float band = beyond > 0.0 ? (0.02 + 0.22 * stripe) * near * near : 0.04 * near * near * near;
    return vec3(1.0, 0.3, 0.06) * (band + near_zero(beyond, pixel, 2.0));
}

#ifdef SCENERY
vec3 floor_at(vec3 ray, vec2 place)
{
    vec4 near = lamplight_at(in_region(ray));
    float chequer = mod(floor(place.x) + floor(place.y), 2.0);
    vec3 light = (ambient.rgb + 0.12) * (0.2 + 0.8 * near.a) + 1.5 * near.rgb +
                 1.1 * echoes_at(ray, length(ray), vec3(0.0, 0.0, 1.0));
    return vec3(0.075, 0.085, 0.11) * light * (1.0 + 0.25 * chequer);
}
#endif

// A user's picture is as tall as the arena, and repeats.
vec3 light_from(vec3 ray)
{
    vec2 place = plane.xy + ray.xy;
    vec2 uv = 0.5 + vec2(0.25, -0.5) * place / plane.z;
    vec3 light = textureLod(picture, vec2(uv.x, fract(uv.y)), 0.0).rgb * (1.0 - is_milky_way);
#ifndef PLAIN
    mat2 to_pixels = inverse(mat2(dFdx(ray.xy), dFdy(ray.xy)));
    vec2 change = fwidth(ray.xy);
    float pixel = max(change.x, change.y);
    vec3 space = (stars(place, to_pixels, 0.31) + stars(place, to_pixels, 1.13)) *
                 clamp(0.0016 / (pixel * pixel), 0.0, 1.0) + vec3(0.003, 0.005, 0.012);
#ifdef SCENERY
    space = length(place) < plane.z ? floor_at(ray, place) : space;
#endif
    light += is_milky_way * space + arena_edge(place, pixel);
    vec2 off = (fract(place / max(plane.w, 1e-9) + 0.5) - 0.5) * plane.w;
    float line = max(near_zero(off.x, change.x, 1.0), near_zero(off.y, change.y, 1.0));
#ifdef SCENERY
    line *= step(length(place), plane.z);
#endif
    light += vec3(0.015, 0.035, 0.045) * line * clamp(plane.w / (change.x + change.y) / 6.0, 0.0, 1.0);
#endif
    return light;
}
#else
#ifdef SCENERY
uniform vec4 sun;
uniform vec4 sunlight;

// The place's sun, and the dust that it lights.
vec3 daylight(vec3 ray)
{
    float off = 1.0 - dot(normalize(ray), sun.xyz);
    float disc = clamp(6.0 - 9000.0 * off, 0.0, 1.0);
    return sunlight.rgb * (3.0 * disc + 0.0005 / (off + 0.0006)) + ambient.rgb * vec3(0.005, 0.012, 0.028) / (off + 0.2);
}
#endif

vec3 light_from(vec3 ray)
{
    vec2 uv = vec2(atan(ray.y, ray.x) / (2.0 * PI), atan(length(ray.xy), ray.z) / PI);
    vec3 light = textureLod(picture, uv, detail).rgb;
#ifdef SCENERY
    light += is_milky_way * daylight(ray);
#endif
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
