// CRC-8 of the usual check string. Returns 244.
static const char text[] = "123456789";

int main(void) {
  unsigned crc = 0;
  for (const char *at = text; *at; at++) {
    crc ^= *at;
    for (int bit = 0; bit < 8; bit++) crc = crc & 0x80 ? crc << 1 ^ 7 : crc << 1;
  }
  return crc;
}
