// Each prints a value and a blank.
void n(int value) { printf("%d ", value); }
void r(real value) { printf("%g ", value); }
void s(string value) { printf("[%s] ", value); }
void mm(int length) { printf("%g ", round(u2mm(length) * 1000) / 1000 + 0.0); }
void xy(int x, int y) { printf("(%g %g) ", round(u2mm(x) * 1000) / 1000 + 0.0, round(u2mm(y) * 1000) / 1000 + 0.0); }
void wire(UL_WIRE w) { xy(w.x1, w.y1); xy(w.x2, w.y2); }
void box(UL_AREA a) { xy(a.x1, a.y1); xy(a.x2, a.y2); }
int count;
