// Aberration and colour, for every shader that draws the world. All of them are also valid as
// GLSL ES 3.00. The program is built with PLAIN, FLAT and PAPER defined or not.

const float PI = 3.14159265;
// In play, this much of the light from walls and hulls is left as it was. Without it, all that is
// astern would be one pure red, in which shapes are lost.
const float UNSHIFTED_SHARE = 0.07;

uniform vec2 focal;        // screen half-widths and half-heights for each unit
uniform float measured;    // 1 shows where things are now, in place of where they are seen
uniform float shifting;    // 1 is the whole Doppler shift, and 0 is none
uniform float beaming;     // likewise
uniform float exposure;
uniform vec2 beaming_range; // see pass.c
uniform float nearest_shown;
uniform sampler2D spectra; // see spectra.h

// Drivers make asinh and sinh from log and exp, which cancel near zero. There, these are series.
vec3 fine_asinh(vec3 x)
{
    vec3 s = min(x * x, 1.0);
    vec3 series = 1.0 - s * (1.0 / 6.0 - s * (3.0 / 40.0 - s * (5.0 / 112.0 - s * 35.0 / 1152.0)));
    return mix(sign(x) * log(abs(x) + sqrt(x * x + 1.0)), x * series, lessThan(abs(x), vec3(0.3)));
}

vec3 fine_sinh(vec3 x)
{
    vec3 s = x * x;
    vec3 series = 1.0 + s / 6.0 * (1.0 + s / 20.0 * (1.0 + s / 42.0));
    return mix(0.5 * (exp(x) - exp(-x)), x * series, lessThan(abs(x), vec3(0.5)));
}

// Gamma less 1, for |u|, in the form that does not cancel at low speed.
float gamma_excess(float u)
{
    return u * u / (sqrt(1.0 + u * u) + 1.0);
}

// `ray` leads from the eye to a point at rest. `motion` is the eye's direction and |u| in that
// frame. This is the point on the past light cone (5.3), as the eye has it. The second form is the
// same number, without the cancellation that would lose what is behind.
vec3 seen_ray(vec3 ray, vec4 motion)
{
    float along = dot(ray, motion.xyz);
    vec3 across = ray - motion.xyz * along;
    float gamma = sqrt(1.0 + motion.w * motion.w);
    float delay = motion.w * length(ray);
    float ahead = along >= 0.0 ? gamma * along + delay
                               : (along * along - motion.w * motion.w * dot(across, across)) /
                                     (gamma * along - delay);
    return across + motion.xyz * ahead;
}

vec3 shown_ray(vec3 ray, vec4 motion)
{
    float contraction = gamma_excess(motion.w) * inversesqrt(1.0 + motion.w * motion.w);
    vec3 now = ray - motion.xyz * dot(ray, motion.xyz) * contraction;
    return measured > 0.5 ? now : seen_ray(ray, motion);
}

float doppler(vec3 ray, vec4 motion)
{
    float range = length(ray);
    return range > 0.0 ? length(seen_ray(ray / range, motion)) : 1.0;
}

// Among solids, depth is the usual one, which is exact across a large face. With none, it goes by
// the logarithm of the distance, so that bodies can be of any size.
float depth_times_forward(float range, float forward)
{
    return nearest_shown > 0.0 ? 0.999999 * forward - 2.0 * nearest_shown
                               : log2(max(range, 1e-14)) / 50.0 * forward;
}

// `place` is to the right, up and forward.
vec4 project(vec3 place)
{
#ifdef FLAT
    return vec4(place.xy * focal, 0.0, 1.0);
#else
    return vec4(place.xy * focal, depth_times_forward(length(place), place.z), place.z);
#endif
}

vec4 spectrum_at(float share, float row)
{
    return textureLod(spectra, vec2((clamp(share, 0.0, 1.0) * 1024.0 + 0.5) / 1025.0,
                                    (row + 0.5) / 4.0), 0.0);
}

vec4 shift_row(float factor, float row)
{
    return spectrum_at(0.5 + log(factor) / 10.0, row);
}

// Its colour at a luminance of 1, and the logarithm of its luminance.
vec4 black_body(float kelvin)
{
    return spectrum_at((log(kelvin) - 5.0) / 16.0, 3.0);
}

// True brightness spans dozens of powers of ten, so in play it is pressed into a readable range.
float brightness(float logarithm)
{
#ifdef PLAIN
    return exp(min(logarithm, 30.0));
#else
    return exp((logarithm > 0.0 ? beaming_range.x : beaming_range.y) *
               tanh(clamp(logarithm / 4.5, -9.0, 9.0)));
#endif
}

float beaming_gain(float factor)
{
    return brightness(beaming * shift_row(factor, 0.0).a);
}

// What the Doppler factor does to a surface's colour, beaming included.
mat3 shift_matrix(float factor)
{
    float shown = pow(factor, shifting);
    return beaming_gain(factor) *
           mat3(shift_row(shown, 0.0).rgb, shift_row(shown, 1.0).rgb, shift_row(shown, 2.0).rgb);
}

vec3 to_srgb(vec3 light)
{
    return mix(12.92 * light, 1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, step(0.0031308, light));
}

vec3 from_srgb(vec3 code)
{
    return mix(code / 12.92, pow((code + 0.055) / 1.055, vec3(2.4)), step(0.04045, code));
}

#ifdef PAPER
// The paper's fit (5.4): each channel, from 0 to 255, at its own temperature.
vec3 paper_fit(vec3 kelvin)
{
    vec3 hot = max((kelvin - 6000.0) / 100.0, 1.0);
    float red = 329.70 * pow(hot.r, -0.133205);
    float green = kelvin.g < 6503.0 ? 99.47 * log(kelvin.g / 100.0) - 161.12
                                    : 287.12 * pow(hot.g, -0.0755148);
    float blue = 138.52 * log(max(kelvin.b - 1000.0, 1.0) / 100.0) - 305.04;
    return clamp(vec3(red, green, blue), 0.0, 255.0);
}

// A channel at 0 or 255 takes the temperature at which its fit first gets there.
vec3 paper_temperatures(vec3 code)
{
    vec3 lit = max(code, 2.0);
    float cool_green = min(100.0 * exp((code.g + 161.12) / 99.47), 6503.0);
    float hot_green = max(6000.0 + 100.0 * pow(lit.g / 287.12, -1.0 / 0.0755148), 6503.0);
    return vec3(6000.0 + 100.0 * pow(lit.r / 329.70, -1.0 / 0.133205),
                code.r >= code.b ? cool_green : hot_green,
                1000.0 + 100.0 * exp((code.b + 305.04) / 138.52));
}

// Only the change is taken from the fit, so that a factor of 1 changes nothing.
vec3 shifted(vec3 light, float factor)
{
    float excess = max(max(light.r, light.g), max(light.b, 1.0));
    vec3 code = 255.0 * to_srgb(light / excess);
    vec3 kelvin = paper_temperatures(code);
    code += paper_fit(kelvin * pow(factor, shifting)) - paper_fit(kelvin);
    return from_srgb(clamp(code / 255.0, 0.0, 1.0)) * excess * beaming_gain(factor);
}
#else
vec3 shifted(vec3 light, float factor)
{
    return max(shift_matrix(factor) * light, 0.0);
}
#endif

vec3 glowing_hue(float kelvin, float factor)
{
    float shown = kelvin * pow(factor, shifting);
#ifdef PAPER
    vec3 rest = black_body(kelvin).rgb;
    return from_srgb(paper_fit(vec3(shown)) / 255.0) * max(max(rest.r, rest.g), rest.b);
#else
    return black_body(shown).rgb;
#endif
}

vec3 glowing(float kelvin, float factor)
{
    float logarithm = mix(black_body(kelvin).a, black_body(kelvin * factor).a, beaming);
    return glowing_hue(kelvin, factor) * brightness(logarithm);
}

// Too much light is cut down whole, which keeps its hue and keeps it within a 16-bit float.
vec4 exposed(vec3 light)
{
#ifdef PLAIN
    const float MOST = 1.0;
#else
    const float MOST = 12.0;
#endif
    light *= exposure;
    return vec4(light * (MOST / max(max(light.r, light.g), max(light.b, MOST))), 1.0);
}
