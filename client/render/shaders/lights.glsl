// The light that falls on what is at rest in a place. See lighting.h and echoes.h.
// A ray leads from the eye, in the reference frame.

uniform vec4 region_middle; // the ray to it, and the side of a cell
uniform vec4 region_sides;  // and that of a texel of the shadows
uniform highp sampler3D lamplight;

// A software renderer is many times slower in a loop that it cannot unroll.
#ifdef FINE
const int ECHOES = 16;
#else
const int ECHOES = 5;
#endif
uniform vec4 flashes[ECHOES];
uniform vec4 flash_inks[ECHOES];
uniform vec4 eye_velocity;

const float FLASH_LENGTH = 0.7;

vec3 in_region(vec3 ray)
{
    return (ray - region_middle.xyz) / region_sides.xyz + 0.5;
}

// The lamps' light, and the share of the ambient light.
vec4 lamplight_at(vec3 spot)
{
    vec4 texel = texture(lamplight, spot);
    return texel * texel * vec4(3.0, 3.0, 3.0, 1.0);
}

// The eye sees a point as it was its range ago, and a flash lights it as long after as it is far.
// So the front of the light is an ellipsoid, with the eye and the flash as its foci.
vec3 echoes_at(vec3 ray, float range, vec3 normal)
{
    float ago = measured > 0.5 ? -dot(ray, eye_velocity.xyz) : range;
    vec3 light = vec3(0.0);
    for (int i = 0; i < ECHOES; i++) {
        vec3 back = flashes[i].xyz - ray;
        float squared = dot(back, back) + 1e-6;
        float nearness = inversesqrt(squared);
        float late = (flashes[i].w - ago - squared * nearness) / FLASH_LENGTH;
        float fading = max(1.0 - late, 0.0) * max(1.0 - squared * flash_inks[i].w, 0.0);
        float facing = dot(back, normal) * nearness;
#ifdef FLAT
        facing = 0.3;
#endif
        light += flash_inks[i].rgb * (clamp(late * 25.0, 0.0, 1.0) * fading * fading *
                                      clamp(min(6.0 * facing, 0.4 + 0.6 * facing), 0.0, 1.0) *
                                      min(nearness, 1.0));
    }
    // Many at once must not bleach a wall.
    return light / (1.0 + 0.25 * max(max(light.r, light.g), light.b));
}
