// Each call prints one line, which the test compares with the text after the arrow beside it.
void i(int value) { printf("%d\n", value); }
void r(real value) { printf("%.12g\n", value); }
void s(string value) {
  for (int k = 0; value[k]; k++) {
    if (value[k] == '\n') printf("~");
    else printf("%c", value[k]);
  }
  printf("\n");
}
