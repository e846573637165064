// The canvas: rounded boxes and glyphs. See canvas.h.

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
out vec4 colour;

void main()
{
    vec2 beyond = abs(local) - box.xy;
    float outside = length(max(beyond, 0.0)) + min(max(beyond.x, beyond.y), 0.0) - box.z;
    outside = box.w > 0.0 ? abs(outside) - 0.5 * box.w : outside;
    float glyph = texelFetch(picture, ivec2(max(local, 0.0)) * int(box.w < 0.0), 0).r;
    colour = vec4(ink.rgb, ink.a * (box.w < 0.0 ? glyph : clamp(0.5 - outside, 0.0, 1.0)));
}
#endif
