static int spare(void) { return 0; }

int sum(int a, int b) {
  int unused;
  return a + b;
}
