// A little stack machine. Returns 35.
enum { STOP, PUSH, ADD, TIMES, COPY };
static const unsigned char code[] = {PUSH, 5, COPY, PUSH, 2, ADD, TIMES, STOP};
int stack[4];

int main(void) {
  int *top = stack;
  for (unsigned pc = 0;;) {
    switch (code[pc++]) {
      case STOP: return top[-1];
      case PUSH: *top++ = code[pc++]; break;
      case ADD: top--, top[-1] += *top; break;
      case TIMES: top--, top[-1] *= *top; break;
      case COPY: *top = top[-1], top++; break;
    }
  }
}
