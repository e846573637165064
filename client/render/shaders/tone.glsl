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
    // As on film: colours are a little richer, a very bright one spills into the others, and the
    // curve has a toe and a shoulder.
    float mean = dot(light, vec3(1.0 / 3.0));
    light = max(mix(vec3(mean), light, 1.45), 0.4 * light) + 0.03 * mean * min(mean, 1.5);
    colour = vec4(light * inversesqrt((light + 0.004) * sqrt(1.0 + light * light)), 1.0);
#endif
}
#endif
