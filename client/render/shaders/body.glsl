// Bodies. Every vertex goes on the past light cone (5.3). All of it, the shading too, is worked out
// on the body's own axes, where it is at rest and the eye moves.

const int SPHERE = 1;
const int CUBE = 2;
const int ROD = 3;
const int EARTH = 5;
const int RING = 10;
uniform int shape;

LINK vec3 point; // on a body of size 1
LINK vec3 facing;
LINK vec3 sight;
LINK float factor;
flat LINK vec4 finish;
flat LINK vec4 paint_and_kelvin;
flat LINK vec4 sun_and_pulse;

#ifdef VERTEX
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec4 material; // paint, grey, lamp, engine
layout(location = 3) in vec4 eye_and_size;
layout(location = 4) in vec4 lens_motion;
layout(location = 5) in vec4 eye_motion;
layout(location = 6) in vec4 paint;
layout(location = 7) in vec4 sun;
layout(location = 8) in vec4 turn_x; // to the screen's axes; w is the throttle
layout(location = 9) in vec4 turn_y;
layout(location = 10) in vec4 turn_z;

// Draws a box's grid together where it passes the eye, since that is where its edges bend most.
vec3 crowded(vec3 corner, vec3 extent, vec3 eye)
{
    vec3 nearest = clamp(eye, -extent, extent);
    float gap = clamp(distance(eye, nearest), 1e-4, 2.0);
    vec3 low = fine_asinh((-extent - nearest) / gap);
    vec3 high = fine_asinh((extent - nearest) / gap);
    return nearest + gap * fine_sinh(mix(low, high, corner + 0.5));
}

void main()
{
    point = position;
    if (shape == CUBE || shape == ROD) {
        vec3 extent = shape == CUBE ? vec3(0.5) : vec3(0.5, 0.02, 0.02);
        point = crowded(position, extent, eye_and_size.xyz / eye_and_size.w);
    }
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
    gl_Position = project(mat3(turn_x.xyz, turn_y.xyz, turn_z.xyz) * shown_ray(ray, lens_motion));
#ifdef FLAT
    gl_Position.z = -0.1 * (point.z + 0.5) / (1.0 + eye_and_size.w);
#endif
}
#else
uniform sampler2D earth;
out vec4 colour;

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
    float rim = pow(1.0 - min(towards, 1.0), 3.0);
    float glint = pow(max(dot(outward, normalize(sun + back)), 0.0), 30.0);
    vec3 light = albedo * (0.1 + 0.45 * towards + 1.3 * max(dot(outward, sun), 0.0)) + 0.12 * glint;
    light += (shape == EARTH ? vec3(0.15, 0.35, 0.9) : 0.3 * paint_and_kelvin.rgb) * rim;
    vec3 lamp = mix(paint_and_kelvin.rgb, vec3(1.0), 0.25);
    return light + lamp * finish.z + vec3(1.0, 0.6, 0.3) * finish.w;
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
