// The canvas: rounded boxes, and sprites of text. See canvas.h.

LINK vec2 local;
flat LINK vec4 box;
LINK vec4 ink;

#ifdef VERTEX
layout(location = 0) in vec4 pixel_and_local;
layout(location = 1) in vec4 shape;
layout(location = 2) in vec4 tint;
uniform vec2 screen;

void main()
{
    local = pixel_and_local.zw;
    box = shape;
    ink = tint;
    gl_Position = vec4((2.0 * pixel_and_local.xy / screen - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);
}
#else
uniform sampler2D picture;
uniform sampler2D photo;
out vec4 colour;

void main()
{
    vec2 beyond = abs(local) - box.xy;
    float outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - box.z;
    outside = box.w > 0.0 ? abs(outside) - 0.5 * box.w : outside;
    if (box.w < -1.5) {
        vec2 place = clamp(0.5 + 0.5 * local / (box.xy + box.z), 0.001, 0.999);
        vec3 light = textureLod(photo, place, 0.0).rgb;
        vec3 shown = min(12.92 * light, max(1.055 * pow(light, vec3(1.0 / 2.4)) - 0.055, 0.04));
        colour = vec4(shown, clamp(0.5 - outside, 0.0, 1.0));
        return;
    }
    // A sprite's texels follow each other in the atlas, whose rows are 2,048 long.
    int index = box.w < 0.0 ? int(box.x) + int(local.y) * int(box.y) + int(local.x) : 0;
    vec4 texel = texelFetch(picture, ivec2(index & 2047, index >> 11), 0);
    colour = ink * (box.w < 0.0 ? texel : vec4(1.0, 1.0, 1.0, clamp(0.5 - outside, 0.0, 1.0)));
}
#endif
