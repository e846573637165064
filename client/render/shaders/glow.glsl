// Soft lights: far bodies as points, and shots, flames and sparks as streaks.

LINK vec3 light;
LINK vec3 local; // along and across it, in radii, and half its length

#ifdef VERTEX
layout(location = 0) in vec4 spot_and_size; // on the screen, with its range; a point's pixels
layout(location = 1) in vec3 shape;
layout(location = 2) in vec4 paint_and_kelvin;
layout(location = 3) in vec2 factor_and_power;

void main()
{
    float factor = factor_and_power.x;
    float kelvin = paint_and_kelvin.w;
    vec3 tint = kelvin > 0.0 ? glowing(kelvin, factor) : shifted(paint_and_kelvin.rgb, factor);
    // What matters in play keeps a least brightness, however far it is shifted.
    tint *= max(1.0, 0.45 / max(max(tint.r, tint.g), max(tint.b, 1e-6)) / exposure);
    light = exposed(min(tint, 3.0) * factor_and_power.y).rgb;
    local = shape;
#ifdef FLAT
    gl_Position = vec4(spot_and_size.xy, -0.5, 1.0);
#else
    float forward = spot_and_size.z / length(vec3(spot_and_size.xy / focal, 1.0));
    float depth = max(depth_times_forward(spot_and_size.z, forward) / forward, -1.0);
    gl_Position = vec4(spot_and_size.xy, depth, 1.0);
#endif
    gl_PointSize = spot_and_size.w;
}
#else
uniform int is_point;
out vec4 colour;

void main()
{
    float taper = 1.0 + 1.5 * clamp((local.x + local.z) / (2.0 * local.z + 1.0), 0.0, 1.0) * min(local.z, 1.0);
    vec2 off = is_point == 1 ? 2.0 * gl_PointCoord - 1.0
                             : vec2(max(abs(local.x) - local.z, 0.0), local.y * taper);
    float fall = max(1.0 - dot(off, off), 0.0);
    float core = pow(fall, 10.0);
    float peak = max(max(light.r, light.g), light.b);
    colour = vec4(light * (0.3 * fall * fall * fall + core) + 0.25 * peak * core, 1.0);
}
#endif
