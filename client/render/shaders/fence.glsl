// The edge of the arena: a net of hexagons, which grows brighter as the eye comes near.

LINK vec3 sight;
LINK vec2 pattern;

#ifdef VERTEX
layout(location = 0) in vec4 place_and_factor;
layout(location = 1) in vec3 ray;
layout(location = 3) in vec4 pattern_and_across;

void main()
{
    sight = ray;
    pattern = pattern_and_across.xy;
    gl_Position = project(place_and_factor.xyz);
}
#else
uniform float reach;
out vec4 colour;

void main()
{
    vec2 first = abs(fract(pattern * vec2(1.0, 0.5)) - 0.5);
    vec2 second = 0.5 - first;
    const vec2 SLANT = vec2(0.5, 1.5);
    float inside = 0.5 - min(max(first.x, dot(first, SLANT)), max(second.x, dot(second, SLANT)));
    float pixel = length(fwidth(pattern));
    float line = clamp((0.012 - inside) / pixel + 0.7, 0.0, 1.0) * min(0.04 / pixel, 1.0);
    float near = max(1.0 - length(sight) / reach, 0.0);
    float halo = max(1.0 - 5.0 * inside, 0.0);
    colour = vec4(vec3(1.0, 0.3, 0.06) * near * (1.1 * line + 0.12 * near * halo * halo), 1.0);
}
#endif
