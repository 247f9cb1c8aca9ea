// Returns 17.
#include <stdbool.h>
#pragma memory 200

bool crossed[60];

int main(void) {
  int primes = 0;
  for (unsigned i = 2; i < sizeof crossed; i++) {
    if (crossed[i]) continue;
    primes++;
    for (unsigned k = i + i; k < sizeof crossed; k += i) crossed[k] = true;
  }
  return primes;
}
