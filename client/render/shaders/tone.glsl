// From linear light to the screen.

LINK vec2 spot;

#ifdef VERTEX
void main()
{
    spot = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
    gl_Position = vec4(2.0 * spot - 1.0, 0.0, 1.0);
}
#else
uniform sampler2D picture;
out vec4 colour;

void main()
{
    vec3 light = textureLod(picture, spot, 0.0).rgb;
#ifdef PLAIN
    colour = vec4(to_srgb(light), 1.0);
#else
    // As on film, a very bright colour spills into the others.
    light += 0.012 * (light.r + light.g + light.b) * min(light.r + light.g + light.b, 2.0);
    colour = vec4(sqrt(light * inversesqrt(1.0 + light * light)), 1.0);
#endif
}
#endif
