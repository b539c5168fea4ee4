// Stores what line_discs.vert found.
flat in vec4 pointDisc;

out vec4 disc;

void main() {
    disc = pointDisc;
}
