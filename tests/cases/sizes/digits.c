// Signed division, shifts and masks. Returns 30.
volatile int input = -123;
volatile unsigned flags = 0xB4;

int main(void) {
  int sum = 0;
  for (int n = input; n != 0; n /= 10) sum -= n % 10;
  return sum + (flags >> 4 | 16) - (flags & 0x0C) + 1;
}
