// Solids as the sun sees them, for their depth alone.

#ifdef VERTEX
layout(location = 0) in vec3 spot;

void main()
{
    gl_Position = vec4(spot, 1.0);
}
#else
void main()
{
}
#endif
