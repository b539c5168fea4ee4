// The kinds of line that are found in the picture, numbered as in core/params/line_kinds.h.
const int outerKind = 0;
const int innerKind = 1;
const int borderKind = 2;
const int edgeKind = 3;
const int stepKind = 4;
const int intersectionKind = 5;
const int materialKind = 6;
