// Bodies. Every vertex goes on the past light cone (5.3). All of it, the shading too, is worked out
// on the body's own axes, where it is at rest and the eye moves.
// HULL is defined for ships and props, and OUTLINE too for the line round them.

const int SPHERE = 1;
const int CUBE = 2;
const int ROD = 3;
const int EARTH = 5;
uniform int shape;

LINK vec3 point; // on a body of size 1
LINK vec3 facing;
LINK vec3 sight;
LINK float factor;
flat LINK vec4 finish;
flat LINK vec4 paint_and_kelvin;
flat LINK vec4 sun_and_pulse;
flat LINK vec4 side_and_ghost;
LINK vec3 rounded;
uniform vec3 outline; // its width on the screen, and 1 for the dark one

#ifdef VERTEX
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 material; // paint, grey, lamp, engine
layout(location = 3) in vec3 swell;
layout(location = 4) in vec4 eye_and_size;
layout(location = 5) in vec4 lens_motion;
layout(location = 6) in vec4 eye_motion;
layout(location = 7) in vec4 paint;
layout(location = 8) in vec4 sun;
layout(location = 9) in vec4 turn_x; // to the screen's axes; w is the throttle
layout(location = 10) in vec4 turn_y;
layout(location = 11) in vec4 turn_z;
layout(location = 12) in vec4 side;

// Draws a box's grid together where it passes the eye, since that is where its edges bend most.
vec3 crowded(vec3 corner, vec3 extent, vec3 eye)
{
    vec3 nearest = clamp(eye, -extent, extent);
    float gap = clamp(distance(eye, nearest), 1e-4, 2.0);
    vec3 low = fine_asinh((-extent - nearest) / gap);
    vec3 high = fine_asinh((extent - nearest) / gap);
    return nearest + gap * fine_sinh(mix(low, high, corner + 0.5));
}

vec4 on_screen(vec3 ray, float further)
{
    vec3 place = mat3(turn_x.xyz, turn_y.xyz, turn_z.xyz) * shown_ray(ray, lens_motion);
#ifdef FLAT
    return vec4(project(place).xy, -0.1 * (point.z + 0.8 - further) / (1.0 + eye_and_size.w), 1.0);
#else
    return project(place * (1.0 + further * eye_and_size.w / length(ray)));
#endif
}

void main()
{
    point = position;
#ifndef HULL
    if (shape == CUBE || shape == ROD) {
        vec3 extent = shape == CUBE ? vec3(0.5) : vec3(0.5, 0.02, 0.02);
        point = crowded(position, extent, eye_and_size.xyz / eye_and_size.w);
    }
#endif
    vec3 ray = point * eye_and_size.w - eye_and_size.xyz;
#ifdef FLAT
    ray.z = 0.0;
    sight = vec3(0.0, 0.0, 1.0);
#else
    sight = -ray / eye_and_size.w;
#endif
    facing = normal;
    factor = doppler(ray, eye_motion);
    finish = vec4(material.xyz, material.w * (0.5 + 5.0 * turn_x.w));
    paint_and_kelvin = paint;
    sun_and_pulse = sun;
    side_and_ghost = side;
    rounded = swell;
#ifdef OUTLINE
    vec3 outward = swell;
#ifdef FLAT
    outward.z = 0.0;
#endif
    gl_Position = on_screen(ray, 0.3 + 0.1 * outline.z);
    vec4 swollen = on_screen(ray + 0.01 * length(ray + outward * eye_and_size.w) * outward, 0.0);
    vec2 way = (swollen.xy / swollen.w - gl_Position.xy / gl_Position.w) / outline.xy;
    gl_Position.xy += way / max(length(way), 1e-9) * outline.xy * gl_Position.w;
#else
    gl_Position = on_screen(ray, 0.0);
#endif
}
#else
uniform sampler2D earth;
out vec4 colour;

#ifdef HULL
// What would fill the screen melts away, and a ghost is drawn in every other row.
void thin_out(float rim)
{
    float dither = fract(52.98292 * fract(dot(gl_FragCoord.xy, vec2(0.0671106, 0.0058372))));
    bool is_gap = side_and_ghost.w > 0.5 && fract(gl_FragCoord.y / 3.0) > 0.3 + rim;
#ifdef FLAT
    float apparent = 1.0;
#else
    // A red shift magnifies it, as if it were nearer by that factor.
    float apparent = length(sight) * min(factor, 1.0);
#endif
    if (is_gap || dither > 7.0 * apparent - 3.5)
        discard;
}

// The shade of a plate, with dark seams that fade out before they would shimmer.
float plating()
{
    vec3 spot = vec3(point.x + 0.45 * abs(point.y), abs(point.y) + 0.04, point.z + 0.11) * vec3(9.0, 11.0, 5.0);
    spot.x += 0.5 * floor(spot.y);
    vec3 pixel = vec3(9.0, 11.0, 5.0) * length(fwidth(point)) + 1e-6;
    vec3 seams = clamp((0.02 - 0.5 + abs(fract(spot) - 0.5)) / pixel + 0.5, 0.0, 1.0) *
                 min(0.05 / pixel, 1.0);
    float dice = fract(dot(floor(spot), vec3(0.618, 0.414, 0.293)));
    return (0.78 + 0.3 * dice) * (1.0 - 0.7 * max(max(seams.x, seams.y), seams.z));
}

vec3 lit_hull(vec3 outward, vec3 back, float rim)
{
    vec3 sun = sun_and_pulse.xyz;
    float plate = plating();
    vec3 albedo = (paint_and_kelvin.rgb * finish.x + finish.y) * plate;
    float sunny = dot(outward, sun);
    float glint = pow(max(dot(outward, normalize(sun + back)), 0.0), 24.0);
    vec3 light = albedo * (0.2 + 0.08 * sunny + 0.3 * abs(dot(outward, back)) + 1.3 * max(sunny, 0.0));
    vec3 lamp = mix(paint_and_kelvin.rgb, vec3(1.0), 0.2) * (1.0 - 0.7 * rim);
    return light + 0.45 * glint * plate + lamp * finish.z + vec3(1.0, 0.6, 0.3) * finish.w;
}

void main()
{
#if defined OUTLINE
    thin_out(1.0);
    colour = vec4(side_and_ghost.rgb * 1.3 * (1.0 - outline.z), 1.0);
#elif defined PLAIN
    float kelvin = paint_and_kelvin.w;
    colour = exposed(sun_and_pulse.w * (kelvin > 0.0 ? glowing(kelvin, factor)
                                                     : shifted(paint_and_kelvin.rgb, factor)));
#else
    vec3 outward = normalize(facing + 1.2 * rounded);
    vec3 back = normalize(sight);
    float rim = pow(1.0 - min(abs(dot(outward, back)), 1.0), 3.0);
    vec3 light = lit_hull(outward, back, rim);
    // It has more of its side's colour where it is small, or shifted towards the other side's.
    float small = clamp(6.0 * length(fwidth(point)) - 0.2, 0.0, 0.7);
    float marked = min(0.4 * rim + small + 0.2 * min(abs(log(factor)) * shifting, 1.5), 0.75) *
                   step(0.01, side_and_ghost.r + side_and_ghost.b);
    thin_out(rim);
    vec3 side = side_and_ghost.rgb * min(0.45 + small + rim + 1.5 * light.g, 1.1);
    float kelvin = paint_and_kelvin.w;
    light = kelvin > 0.0 ? glowing(kelvin, factor)
                         : mix(shifted(light, factor), light, UNSHIFTED_SHARE);
    colour = exposed(mix(light * sun_and_pulse.w, side, marked));
#endif
}
#else
vec2 on_globe()
{
    return vec2(0.5 + atan(point.y, point.x) / (2.0 * PI), atan(length(point.xy), point.z) / PI);
}

vec3 surface()
{
    float detail = log2(330.0 * length(fwidth(point)));
    return shape == EARTH ? textureLod(earth, on_globe(), detail).rgb : paint_and_kelvin.rgb;
}

// Plain shapes get markings, so that the eye can follow how they turn and bend.
vec3 markings()
{
    vec3 cell = floor(shape == SPHERE ? vec3(on_globe() * vec2(12.0, 6.0), 0.0)
                      : shape == ROD  ? vec3(point.x * 9.98, 0.0, 0.0)
                                      : point * 3.99);
    float chequer = mod(cell.x + cell.y + cell.z, 2.0) > 0.5 ? 1.0 : shape == ROD ? 0.2 : 0.6;
    vec3 side = abs(facing);
    vec3 face = side.x * vec3(1.0) + side.y * vec3(1.0, 0.3, 0.12) + side.z * vec3(0.15, 0.5, 1.0);
    return shape == CUBE ? face * chequer : vec3(shape <= ROD ? chequer : 1.0);
}

vec3 lit(vec3 albedo)
{
    vec3 outward = normalize(facing);
    vec3 back = normalize(sight);
    vec3 sun = sun_and_pulse.xyz;
    float towards = abs(dot(outward, back));
    // Air lightens the seas and dulls the deserts, so that one exposure suits both.
    albedo = shape == EARTH ? 0.65 * albedo / (1.0 + 0.6 * albedo) + vec3(0.012, 0.035, 0.09) : albedo;
    float rim = pow(1.0 - min(towards, 1.0), 3.0);
    float glint = pow(max(dot(outward, normalize(sun + back)), 0.0), 30.0);
    vec3 light = albedo * (0.1 + 0.45 * towards + 1.3 * max(dot(outward, sun), 0.0)) + 0.12 * glint;
    light += (shape == EARTH ? vec3(0.15, 0.35, 0.9) : 0.3 * paint_and_kelvin.rgb) * rim;
    vec3 lamp = mix(paint_and_kelvin.rgb, vec3(1.0), 0.25);
    return light + lamp * finish.z;
}

void main()
{
#ifdef PLAIN
    vec3 light = surface();
#else
    vec3 light = lit(surface() * markings() * finish.x + finish.y);
#endif
    float kelvin = paint_and_kelvin.w;
    light = kelvin > 0.0 ? glowing(kelvin, factor) : shifted(light, factor);
    colour = exposed(light * sun_and_pulse.w);
}
#endif
#endif
