// Lit drawings do not export.
vec4 withDrawing(vec4 marks) {
    return marks;
}
