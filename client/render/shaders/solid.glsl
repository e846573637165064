// Solids, whose faces come cut and placed on the past light cone: see dicer.h. With DIAL defined,
// the faces are those of clocks.

const float WINDOWS = 3.0;
const float LAMP = 6.0;
const float SIGN = 7.0;

uniform vec4 sun;
uniform vec4 sunlight;
uniform vec4 ambient;

LINK vec4 sight_and_factor;
LINK vec3 facing;
LINK vec4 pattern_and_across;
LINK mat3 shift;
LINK vec3 glow;
LINK vec3 from_sun;
flat LINK vec4 paint_and_shine; // the least share of it that shines
flat LINK vec4 finish_time_and_edges;

#ifdef VERTEX
layout(location = 0) in vec4 place_and_factor;
layout(location = 1) in vec3 ray;
layout(location = 2) in vec3 normal;
layout(location = 3) in vec4 pattern;
layout(location = 4) in vec4 paint_and_kelvin;
layout(location = 5) in vec4 coat;
uniform mat3 sun_axes;

void main()
{
    float factor = place_and_factor.w;
    float kelvin = paint_and_kelvin.w;
    sight_and_factor = vec4(ray, factor);
    facing = normal;
    pattern_and_across = pattern;
    shift = shift_matrix(factor);
    vec3 paint = paint_and_kelvin.rgb;
#ifdef PLAIN
    bool shines = kelvin > 0.0 && coat.x != WINDOWS;
    glow = shines ? glowing(kelvin, factor) : vec3(0.0);
#else
    bool shines = kelvin > 0.0 && coat.x != WINDOWS && coat.x < LAMP;
#ifdef DIAL
    paint = mix(paint, vec3(1.0, 0.95, 0.8), 0.8);
#endif
    glow = 2.6 * (kelvin > 0.0 ? glowing_hue(kelvin, factor) * beaming_gain(factor)
                               : shifted(paint, factor));
#endif
    paint_and_shine = vec4(paint_and_kelvin.rgb, shines ? 1.0 : 0.0);
    finish_time_and_edges = coat;
    from_sun = 0.5 + 0.5 * (ray - region_middle.xyz + 2.5 * region_sides.w * normal) * sun_axes;
    gl_Position = project(place_and_factor.xyz);
#ifdef FLAT
    gl_Position.z = place_and_factor.z;
#endif
}
#else
uniform highp sampler2DArray finishes; // see finishes.h
uniform highp sampler2DShadow shadows;
out vec4 colour;

vec3 light_on(vec3 normal, vec3 ray, float range)
{
#ifdef FLAT
    vec4 near = lamplight_at(in_region(ray));
    near = vec4(0.3 * near.rgb, 1.0);
    float sunny = 0.55;
    float towards = normal.z;
#else
    vec4 near = lamplight_at(in_region(ray + region_middle.w * normal));
    vec3 off_map = abs(from_sun - 0.5);
    float sunny = max(texture(shadows, from_sun - vec3(0.0, 0.0, 1e-4)),
                      step(0.5, max(max(off_map.x, off_map.y), off_map.z)));
    float towards = abs(dot(normal, ray)) / range * (1.0 + 3.0 / (1.0 + range * range));
#endif
    float slope = dot(normal, sun.xyz);
    // Some light comes from behind the eye, so that no shape is lost in the dark.
    vec3 soft = ambient.rgb * (1.0 + 0.35 * slope + 0.2 * normal.z) +
                (0.03 + 0.04 * sunlight.rgb) * towards;
    return sunlight.rgb * (1.7 * max(slope, 0.0) * sunny) + soft * (0.25 + 0.85 * near.a) +
           near.rgb * (0.4 + 0.6 * near.a) + echoes_at(ray, range, normal);
}

#ifdef DIAL
float from_stroke(vec2 spot, vec2 from, vec2 to)
{
    vec2 along = to - from;
    return distance(spot, from + along * clamp(dot(spot - from, along) / dot(along, along), 0.0, 1.0));
}

// Of seven strokes, on a figure that is 1 wide and 2 high.
float from_digit(vec2 spot, int digit)
{
    const int STROKES[10] = int[](125, 80, 55, 87, 90, 79, 111, 81, 127, 95);
    float nearest = 9.0;
    for (int i = 0; i < 7; i++) {
        vec2 middle = i < 3 ? vec2(0.0, float(1 - i))
                            : vec2(float((i - 3) & 1) - 0.5, i < 5 ? 0.5 : -0.5);
        vec2 reach = i < 3 ? vec2(0.5, 0.0) : vec2(0.0, 0.5);
        float gap = length(max(abs(spot - middle) - reach, 0.0));
        nearest = (STROKES[digit] >> i & 1) == 1 ? min(nearest, gap) : nearest;
    }
    return nearest;
}

// As a finish has it. The hand goes round in a minute, and the figures are its seconds.
vec4 marks(vec2 spot, float pixel)
{
    float time = finish_time_and_edges.y;
    vec2 hand = vec2(sin(time * PI / 30.0), cos(time * PI / 30.0));
    float hour = round(atan(spot.x, spot.y) * 6.0 / PI) * PI / 6.0;
    vec2 mark = vec2(sin(hour), cos(hour));
    float ink = min(from_stroke(spot, 0.0 * hand, 0.72 * hand) - 0.05,
                    from_stroke(spot, 0.72 * mark, 0.84 * mark) - 0.025);
    int digit = spot.x < 0.0 ? int(time) / 10 % 6 : int(time) % 10;
    vec2 figure = spot - vec2(spot.x < 0.0 ? -0.19 : 0.19, hand.y > 0.0 ? -0.36 : 0.36);
    ink = min(ink, 0.2 * from_digit(figure / 0.2, digit) - 0.035);
    float radius = length(spot);
    vec2 within = clamp(0.5 - vec2(radius - 0.95, max(radius - 0.88, -ink)) / pixel, 0.0, 1.0);
    return vec4(0.5 - 0.48 * within.x, 0.0, within.y, 0.3);
}
#else
vec4 marks(vec2 spot, float pixel)
{
    vec4 texel = texture(finishes, vec3(spot / 8.0, finish_time_and_edges.x));
    texel.gb = clamp(0.5 + (texel.gb - 0.5) * clamp(1.0 / (40.0 * pixel), 1.0, 12.0), 0.0, 1.0);
    return texel;
}
#endif

// The share of a pixel that is on the bright strip along each edge of a solid.
float trim()
{
    vec2 edges = finish_time_and_edges.zw;
    vec2 across = pattern_and_across.zw;
    vec2 pixel = fwidth(across) + 1e-9;
    float width = min(0.035, 0.2 * min(edges.x, edges.y));
    vec2 share = clamp((width - edges + abs(across)) / pixel + 0.5, vec2(0.0), min(width / pixel, 1.0));
    return max(share.x, share.y);
}

vec3 as_seen(vec3 light)
{
#ifdef PAPER
    return shifted(light, sight_and_factor.w);
#else
    return max(shift * light, 0.0);
#endif
}

void main()
{
    vec3 paint = paint_and_shine.rgb;
#ifdef PLAIN
    colour = exposed(mix(as_seen(paint), glow, paint_and_shine.w));
#else
    vec2 change = fwidth(pattern_and_across.xy);
    vec4 texel = marks(pattern_and_across.xy, max(max(change.x, change.y), 1e-6));
    float edge = trim();
    float range = length(sight_and_factor.xyz);
    float shade = mix(2.0 * texel.r * (1.0 - 0.8 * texel.g), 1.7, edge);
    vec3 light = paint * shade * light_on(normalize(facing), sight_and_factor.xyz, range);
    float shine = max(texel.b * texel.a * (1.0 - 0.6 * edge), 0.3 * paint_and_shine.w * shade);
#ifndef FLAT
    // A little haze tells the far from the near.
    light = mix(light, 0.25 * ambient.rgb, 0.7 * range / (range + 30.0));
#endif
    colour = exposed(mix(as_seen(light), light, UNSHIFTED_SHARE) + glow * shine);
#endif
}
#endif
