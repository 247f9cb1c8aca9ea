// Instructions are written here by their opcodes where that checks the table as well.
#include "guests/minivm/minivm.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "minivm_programs.h"
#include "util/random.h"

static void operations(void) {
  static const struct {
    int opcode;
    int64_t c, d, result;
  } cases[] = {
      {0x19, 4, 2, 1},          {0x19, 4, 1, 0},
      {0x19, -1, 64, 0},        {0x1A, 3, 0, 1},
      {0x1A, 2, 1, 0},          {0x1B, -1, 0, 1},
      {0x1B, INT64_MAX, 0, 0},  {0x1C, 0, 0, 1},
      {0x1D, 5, 5, 1},          {0x1D, 0, 1, 0},
      {0x1E, 0, 1, 1},          {0x1E, 5, 5, 0},
      {0x1F, -1, -2, 1},        {0x1F, 0, 1, 0},
      {0x20, 1, 2, 1},          {0x20, 0, -1, 0},
      {0x20, -1, 0, 0},         {0x21, 0, 2, 1},
      {0x21, 2, 2, 0},          {0x22, 2, 2, 1},
      {0x22, 0, 2, 0},          {0x23, 1, -1, 1},
      {0x23, 1, 1, 0},          {0x24, -1, 1, 1},
      {0x24, 1, 1, 0},          {0x25, -1, 1, 1},
      {0x25, -1, -1, 0},        {0x26, 1, -1, 1},
      {0x26, 1, 1, 0},          {0x27, 12, 10, 8},
      {0x28, 12, 10, 14},       {0x29, 12, 10, 6},
      {0x2A, 5, 9, -6},         {0x2B, 3, 63, INT64_MIN},
      {0x2B, 1, 64, 0},         {0x2C, -1, 60, 15},
      {0x2C, -1, 64, 0},        {0x2D, -17, 2, -5},
      {0x2D, -17, 99, -1},      {0x2D, 17, 2, 4},
      {0x2E, -1, 2, INT64_MAX}, {0x2F, -1, 10, 5},
      {0x30, 17, 5, 3},         {0x31, -7, 2, -4},
      {0x31, 7, -2, -4},        {0x31, -7, -2, 3},
      {0x31, -8, 2, -4},        {0x31, INT64_MIN, -1, INT64_MIN},
      {0x32, -7, 2, 1},         {0x32, 7, -2, -1},
      {0x32, INT64_MIN, -1, 0}, {0x33, -17, 5, -4},
      {0x34, 3, 5, -2},         {0x35, 3, 5, 2},
      {0x36, -6, 7, -42},       {0x37, INT64_MAX, 1, INT64_MIN},
      {0x38, 5, 9, -5},         {0x2E, 7, 0, 7},
      {0x2F, 7, 0, 7},          {0x30, 7, 0, 7},
      {0x31, 7, 0, 7},          {0x32, 7, 0, 7},
      {0x33, 7, 0, 7},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    int opcode = cases[i].opcode;
    GuestRun done =
        run_minivm("", "DAT5ROM_NR %" PRId64 "\nDAT2CR\nDAT5ROM_NR %" PRId64 "\n.byte %d\nHALT",
                   cases[i].c, cases[i].d, opcode);
    bool is_test = opcode < 0x27;
    int64_t remainder = cases[i].c == 17 ? 2 : 3;
    bool leaves_remainder = (opcode == 0x30 || opcode == 0x33) && cases[i].d != 0;
    CHECK_INT(done.registers[BR], is_test ? cases[i].result : 0);
    CHECK_INT(done.registers[CR], is_test ? cases[i].c : cases[i].result);
    CHECK_INT(done.registers[DR], leaves_remainder ? remainder : cases[i].d);
  }
  CHECK_INT(run_minivm("", ".byte 0x4D, 0x1C, 2").registers[BR], 0);
}

// Each runs on registers that all differ, and must change the ones named and no other.
static void register_transfers(void) {
  enum { NEXT = 31, NONE = MINIVM_REGISTERS };
  static const uint64_t start[] = {[CR] = 7,   [DR] = (uint64_t)-2, [BR] = 1,   [ER] = 100,
                                   [RR] = 200, [FR] = 300,          [TR] = 400, [NR] = NEXT};
  static const struct {
    int opcode, first;
    int64_t value;
    int second;
    int64_t other;
  } cases[] = {
      {0x01, NONE, 0, NONE, 0},        {0x03, NONE, 0, NONE, 0},  {0x06, TR, 398, NONE, 0},
      {0x07, TR, 402, NONE, 0},        {0x39, RR, 98, NONE, 0},   {0x3A, RR, 298, NONE, 0},
      {0x3B, RR, NEXT - 2, NONE, 0},   {0x3C, RR, 398, NONE, 0},  {0x3D, RR, 198, NONE, 0},
      {0x48, DR, 100, ER, 0xFFFFFFFE}, {0x49, DR, 7, CR, -2},     {0x4A, ER, 200, RR, 100},
      {0x4C, BR, 0, NONE, 0},          {0x4D, BR, 1, NONE, 0},    {0x4E, ER, 0xFFFFFFFE, NONE, 0},
      {0x4F, DR, 100, NONE, 0},        {0x50, CR, -2, NONE, 0},   {0x51, DR, 7, NONE, 0},
      {0x52, DR, 1, NONE, 0},          {0x59, FR, 100, NONE, 0},  {0x5A, TR, 100, NONE, 0},
      {0x5B, RR, 100, NONE, 0},        {0x5C, ER, NEXT, NONE, 0}, {0x5D, ER, 300, NONE, 0},
      {0x5E, ER, 400, NONE, 0},        {0x5F, ER, 200, NONE, 0},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    GuestRun done =
        run_minivm("",
                   "PTR5ROM_NR 400\nPTR2TR\nPTR5ROM_NR 300\nPTR2FR\nPTR5ROM_NR 200\nPTR2RR\n"
                   "PTR5ROM_NR 100\nDAT5ROM_IR 7\nDAT2CR\nDAT5ROM_NR S2, -2\nNOP\n"
                   "BOOL5ROM_IR__1\n.byte %d\nHALT",
                   cases[i].opcode);
    for (int r = 0; r < MINIVM_REGISTERS; r++) {
      int64_t expected = r == cases[i].first    ? cases[i].value
                         : r == cases[i].second ? cases[i].other
                                                : (int64_t)start[r];
      CHECK_INT(done.registers[r], expected);
    }
  }
}

static void small_immediates(void) {
  for (int n = 0; n < 64; n++) {
    GuestRun done = run_minivm("", ".byte %d, %d, 2", 0x80 + n, 0x60 + n % 16);
    CHECK_INT(done.registers[DR], n < 32 ? n : n - 64);
    CHECK_INT(done.registers[ER], (uint32_t)(n % 16 < 8 ? n % 16 : n % 16 - 16));
  }
}

static void every_size(void) {
  static const struct {
    int size_case, bytes;
    const char *extension;
  } sizes[] = {{1, 1, ""},       {2, 2, ""},       {3, 3, ""},          {4, 4, ""},
               {5, 4, ""},       {6, 4, ""},       {7, 8, ""},          {0, 0, ", 0"},
               {0, 5, ", 5"},    {0, 6, ", 6"},    {0, 7, ", 7"},       {0, 8, ", 8"},
               {0, 1, ", 0x40"}, {0, 8, ", 0x43"}, {0, 3, ", 0x80, 3"}, {0, 4, ", 0xC0, 2"}};
  static const char digits[] = ", 0x81, 0x82, 0x83, 0x84, 0x85, 0x86, 0x87, 0x88";
  const uint64_t word = 0x8887868584838281;
  for (size_t i = 0; i < 2 * sizeof sizes / sizeof *sizes; i++) {
    int bytes = sizes[i / 2].bytes, low = sizes[i / 2].size_case | (i % 2 ? 8 : 0);
    const char *more = sizes[i / 2].extension;
    uint64_t high = bytes < 8 ? UINT64_MAX << (8 * bytes) : 0;
    uint64_t cut = word & ~high, extended = i % 2 && bytes > 0 ? word | high : cut;
    char start[80];
    snprintf(start, sizeof start, "PTR5ROM_NR 900\nPTR2RR\nDAT5ROM_NR %" PRIu64, word);
    CHECK_INT(
        run_minivm("", ".byte %d%s%.*s, 2", 0x70 | low, more, 6 * bytes, digits).registers[DR],
        extended);
    CHECK_INT(
        run_minivm("", "%s\n.byte %d%s\nDAT5HEAP\nHALT", start, 0xC0 | low, more).registers[DR],
        cut);
    CHECK_INT(
        run_minivm("", "%s\nDAT2HEAP\n.byte %d%s\nHALT", start, 0xE0 | low, more).registers[DR],
        extended);
    GuestRun pushed = run_minivm("", "%s\n.byte %d%s\nHALT", start, 0xD0 | low, more);
    CHECK_INT(pushed.registers[TR] - pushed.registers[FR], bytes);
    GuestRun popped =
        run_minivm("", "%s\n.byte %d%s, %d%s\nHALT", start, 0xD0 | low, more, 0xF0 | low, more);
    CHECK_INT(popped.registers[DR], extended);
    CHECK_INT(popped.registers[TR], popped.registers[FR]);
  }
}

static void addresses_in_memory(void) {
  const char *start = "PTR5ROM_NR 0xFFFC\nPTR2RR\n.byte 0x53, 1, 2, 3, 0x84";
  CHECK_INT(run_minivm("", "%s, 0x54\nDAT5HEAP U4\nHALT", start).registers[DR], 0x84030201);
  CHECK_INT(run_minivm("", "%s, 0x55\nDAT5STACK U1\nHALT", start).registers[DR], 0x84);
  CHECK_INT(run_minivm("", "%s, 0x54, 0x60, 0x56, 2", start).registers[ER], 0x84030201);
  CHECK_INT(run_minivm("", "%s, 0x55, 0x60, 0x57, 2", start).registers[ER], 0x84030201);
}

static void jumps(void) {
  static const char *const taken[] = {"0x5B, 0x4B", "0x5B, 0x4D, 0x18", "0x58"};
  for (int i = 0; i < 3; i++) {
    CHECK_TEXT(run_minivm("", "PTR5ROM_NR end\n.byte %s\nBAD\nend: HALT", taken[i]).code, "halted");
  }
  CHECK_TEXT(run_minivm("", "PTR5ROM_NR 900\nPTR2RR\nJUMP_IF\nHALT").code, "halted");
}

static void yield_pauses_and_goes_on(void) {
  SynImage image = syn_image((const uint8_t[]){0x03, 0x85, 0x02}, 3, "", 0);
  void *state = syn_minivm_machine.create(&image, false);
  SynConsole console = {0};
  CHECK_INT(syn_minivm_machine.run(state, &console, 9).stop, SYN_STOP_YIELD);
  CHECK_INT(syn_minivm_machine.run(state, &console, 9).stop, SYN_STOP_ENDED);
  CHECK_INT(console.notice.values[0], 5);
  syn_minivm_machine.destroy(state);
  syn_image_free(&image);
}

static void faults(void) {
  for (int opcode = 0x3E; opcode < 0x48; opcode++) {
    CHECK_TEXT(run_minivm("", ".byte %d", opcode).code, "bad-opcode");
  }
  check_minivm_fault("", "BAD", "bad");
  check_minivm_fault("", "MINOR_OPS 300", "bad-minor-op");
  check_minivm_fault("NOP", "", "past-code");
  check_minivm_fault("", ".byte 0x53, 1, 2, 3", "cut-short");
  check_minivm_fault("", ".byte 0x05, 0x80", "cut-short");
  check_minivm_fault("", ".byte 0x72, 1", "cut-short");
  check_minivm_fault("", ".byte 4, 128, 128, 128, 128, 128, 128, 128, 128, 1", "bad-minor-op");
  check_minivm_fault("", ".byte 4, 128, 128, 128, 128, 128, 128, 128, 128, 128, 1", "long-number");
  check_minivm_fault("", ".byte 0xD0, 9", "bad-size");
  check_minivm_fault("", ".byte 0xD0, 0x44", "bad-size");
  check_minivm_fault("PTR5ROM_NR 6\nPTR2RR", "DAT2HEAP U1", "write-to-code");
  check_minivm_fault("PTR5ROM_IR 2\nPTR2TR", "DAT2STACK", "write-to-code");
  check_minivm_fault("PTR5ROM_NR 0xFFFF\nPTR2RR", "DAT2HEAP U2", "bad-address");
  check_minivm_fault("PTR5ROM_IR -1\nPTR2RR", "DAT5HEAP U1", "bad-address");
  check_minivm_fault("DAT2STACK U1", "DAT5STACK U2", "stack-underflow");
  check_minivm_fault("DAT5ROM_IR 1", "NPOP", "stack-underflow");
  check_minivm_fault("DAT5ROM_NR 65536", "NPUSH", "stack-overflow");
  check_minivm_fault("PTR5ROM_NR 0xFFFF\nPTR2TR\nDAT2STACK U1", "DAT2STACK U1", "stack-overflow");
  check_minivm_fault("PTR5ROM_IR 2", "PTR2NR", "bad-jump");
}

static void any_bytes_run_and_round_trip(void) {
  uint64_t seed = 1;
  for (int n = 0; n < 1000; n++) {
    uint8_t bytes[24];
    for (size_t i = 0; i < sizeof bytes; i++) bytes[i] = (uint8_t)syn_random(&seed);
    bytes[0] = (uint8_t)n;
    check_any_bytes(&syn_minivm_machine, bytes, 1 + n % sizeof bytes);
  }
}

int main(void) {
  RUN(operations);
  RUN(register_transfers);
  RUN(small_immediates);
  RUN(every_size);
  RUN(addresses_in_memory);
  RUN(jumps);
  RUN(yield_pauses_and_goes_on);
  RUN(faults);
  RUN(any_bytes_run_and_round_trip);
  return check_summary();
}
