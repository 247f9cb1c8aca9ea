#include "guests/sandm/sandm.h"

#include <stdio.h>
#include <string.h>

#include "guest.h"
#include "util/random.h"

static GuestRun run(const char *source, const char *input) {
  return run_guest(&syn_sandm_machine, source, input);
}

#define CHECK_PRINTS(source, input, expected) \
  do {                                        \
    GuestRun done = run(source, input);       \
    CHECK_TEXT(done.output, expected);        \
    CHECK_INT(done.stop, SYN_STOP_ENDED);     \
  } while (0)

// The faulting instruction is the program's last.
static void check_fault(const char *source, const char *input, const char *code) {
  GuestRun done = run(source, input);
  uint32_t last = 0;
  for (const char *at = source; *at; at++) last += *at == '\n';
  CHECK_TEXT(done.code, code);
  CHECK_INT(done.stop, SYN_STOP_FAULT);
  CHECK_INT(done.pc, last);
  CHECK_INT(done.steps, last);
}

static void arithmetic_in_every_type_and_mode(void) {
  static const char *const cases[][5] = {
      {"ADD", "C", "200", "100", "44"},
      {"ADD", "C", "0x1FF", "0x102", "1"},
      {"SUB", "C", "1", "2", "255"},
      {"MUL", "C", "16", "17", "16"},
      {"DIV", "C", "0x1FE", "0x102", "127"},
      {"MOD", "C", "0x1FE", "10", "4"},
      {"ADD", "W", "4294967295", "2", "1"},
      {"SUB", "W", "1", "2", "4294967295"},
      {"MUL", "W", "4294967295", "4294967295", "1"},
      {"DIV", "W", "-7", "2", "2147483644"},
      {"MOD", "W", "-7", "10", "9"},
      {"DIV", "W", "0x80000000", "-1", "0"},
      {"ADD", "SW", "2147483647", "1", "-2147483648"},
      {"SUB", "SW", "1", "3", "-2"},
      {"MUL", "SW", "-6", "7", "-42"},
      {"DIV", "SW", "-7", "2", "-3"},
      {"MOD", "SW", "-7", "2", "-1"},
      {"MOD", "SW", "7", "-2", "1"},
      {"ADD", "R", "16777216", "1", "16777216.000000"},
      {"SUB", "R", "1", "2.5", "-1.500000"},
      {"MUL", "R", "1.5", "-3", "-4.500000"},
      {"DIV", "R", "1", "3", "0.333333"},
      {"MOD", "R", "-7.5", "2", "-1.500000"},
      {"MUL", "R", "3e38", "10", "inf"},
      {"SUB", "R", "0x7F800000", "0x7F800000", "nan"},
      {"LOAD", "C", "5", "0x141", "65"},
      {"LOAD", "W", "5", "-1", "4294967295"},
      {"LOAD", "SW", "5", "0xFFFFFFFF", "-1"},
      {"LOAD", "R", "5", "0x3F800000", "1.000000"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    const char *op = cases[i][0], *type = cases[i][1], *a = cases[i][2], *b = cases[i][3];
    const char *whole = strcmp(type, "C") == 0 ? "W" : type;
    const char *const operands[] = {b, "& value", "&& pointer"};
    for (int mode = 0; mode < 3; mode++) {
      char source[200];
      snprintf(source, sizeof source,
               "pointer: value\nvalue: %s %s\nLOAD %s %s\n%s %s %s\nOUTPUT %s", type, b, whole, a,
               op, type, operands[mode], whole);
      CHECK_PRINTS(source, "", cases[i][4]);
    }
  }
}

static void skips_compare_in_their_type(void) {
  static const char *const cases[][4] = {
      {"C", "0x101", "2", "<"},
      {"C", "0x101", "1", "="},
      {"C", "-1", "1", ">"},
      {"W", "1", "-1", "<"},
      {"W", "7", "7", "="},
      {"W", "0x101", "2", ">"},
      {"SW", "-1", "1", "<"},
      {"SW", "-7", "-7", "="},
      {"SW", "1", "-1", ">"},
      {"R", "-2.5", "-1.5", "<"},
      {"R", "0x80000000", "0", "="},
      {"R", "0.5", "0.25", ">"},
      {"R", "0x7FC00000", "0x7FC00000", "?"},
  };
  static const char *const skips[] = {"SKIPLO", "SKIPEQ", "SKIPGT"};
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    const char *type = cases[i][0], *b = cases[i][2];
    const char *const operands[] = {b, "& 1", "&& 0"};
    for (int n = 0; n < 9; n++) {
      char source[200];
      snprintf(source, sizeof source, "1\n%s %s\nLOAD %s %s\n%s %s %s\nHALT\nNOPE", type, b,
               *type == 'R' ? "R" : "W", cases[i][1], skips[n / 3], type, operands[n % 3]);
      CHECK_TEXT(run(source, "").code, "<=>"[n / 3] == *cases[i][3] ? "past-end" : "halted");
    }
  }
}

static void stores_change_arguments_only(void) {
  CHECK_PRINTS("LOAD 7\nSTORE later\nLOAD 0\nlater: ADD 1\nOUTPUT", "", "7");
  CHECK_PRINTS("p: 0xFFFF\nLOAD 8\nSTORE & p\nLOAD 0\nLOAD & 0xFFFF\nOUTPUT", "", "8");
  CHECK_PRINTS("q: p\np: 900\nLOAD 9\nSTORE && q\nLOAD 0\nLOAD & 900\nOUTPUT", "", "9");
  CHECK_PRINTS("LOAD 1\nLOAD & 500\nOUTPUT", "", "0");
  CHECK_PRINTS("42\nLOAD & 0x10000\nOUTPUT", "", "42");
}

static void jumps_and_calls(void) {
  static const char *const ways[] = {"JUMP there", "JUMP & p", "JUMP && q",
                                     "JNS there",  "JNS & p",  "JNS && q"};
  for (int i = 0; i < 6; i++) {
    char source[200];
    snprintf(source, sizeof source, "q: p\np: there\n%s\nHALT\nthere: 0\nLOAD & there\nOUTPUT",
             ways[i]);
    GuestRun done = run(source, "");
    CHECK_TEXT(done.output, i < 3 ? "0" : "3");
    CHECK_INT(done.steps, i < 3 ? 6 : 5);
  }
  CHECK_PRINTS("JNS f\nOUTPUT\nHALT\nf:\nLOAD 5\nJUMP & f", "", "5");
}

static void ends(void) {
  static const char *const past[] = {"",         "NOPE",         "JUMP 1",
                                     "JUMP 900", "JUMP 0x10000", "JUMP -1",
                                     "SKIPEQ 0", "JNS 0xFFFF",   "LOAD 1\nSTORE 2"};
  for (size_t i = 0; i < sizeof past / sizeof *past; i++) {
    CHECK_TEXT(run(past[i], "").code, "past-end");
  }
  GuestRun halted = run("x: 9\nHALT & x\nOUTPUT", "");
  CHECK_TEXT(halted.code, "halted");
  CHECK_INT(halted.steps, 2);
  CHECK_INT(halted.pc, 1);
  CHECK_INT(halted.registers[SANDM_AUX], 9);
  CHECK_INT(run("again: JUMP again", "").stop, SYN_STOP_BUDGET);
}

static void console(void) {
  CHECK_PRINTS("INPUT\nOUTPUT\nINPUT\nOUTPUT", " \r\n-12\t+7", "-127");
  CHECK_PRINTS("INPUT C\nOUTPUT C\nINPUT C\nOUTPUT W", "65 321\n", "A65");
  CHECK_PRINTS("INPUT W\nOUTPUT W\nINPUT W\nOUTPUT W", "4294967295 -2", "42949672954294967294");
  CHECK_PRINTS("INPUT R\nOUTPUT R\nINPUT R\nOUTPUT R", "2.5 -1e2", "2.500000-100.000000");
  CHECK_PRINTS("INPUT\nOUTPUT\nINPUT\nOUTPUT", "\xEF\xBB\xBF−12 3\n", "-123");
  GuestRun waiting = run("LOAD 3\nINPUT", NULL);
  CHECK_INT(waiting.stop, SYN_STOP_INPUT);
  CHECK_INT(waiting.pc, 1);
  CHECK_INT(waiting.registers[SANDM_ACC], 3);
}

static void faults(void) {
  static const char *const by_zero[] = {"DIV 0", "DIV W 0", "DIV C 256", "DIV R -0.0",
                                        "MOD 0", "MOD W 0", "MOD C 256", "MOD R 0"};
  for (size_t i = 0; i < sizeof by_zero / sizeof *by_zero; i++) {
    check_fault(by_zero[i], "", "division-by-zero");
  }
  check_fault("LOAD -2147483648\nDIV -1", "", "overflow");
  check_fault("LOAD -2147483648\nMOD -1", "", "overflow");
  check_fault("STORE 0x10000", "", "bad-address");
  check_fault("p: -1\nJNS & p", "", "bad-address");
  check_fault("INPUT", " \n", "input-ended");
  check_fault("INPUT", "12x", "input-not-integer");
  check_fault("INPUT", "-", "input-not-integer");
  check_fault("INPUT C", "A", "input-not-integer");
  check_fault("INPUT", "2147483648", "input-out-of-range");
  check_fault("INPUT W", "18446744073709551617", "input-out-of-range");
  check_fault("INPUT R", "1,5", "input-not-real");
  check_fault("INPUT R", "1e39", "input-not-real");
  char digits[102] = {0};
  CHECK_PRINTS("INPUT\nOUTPUT", memset(digits, '0', 100), "0");
  check_fault("INPUT", memset(digits, '0', 101), "input-too-long");
}

static void every_opcode_runs_or_is_refused(void) {
  for (int opcode = 0; opcode < 256; opcode++) {
    int op = opcode >> 3;
    bool takes_address = op == 9 || op == 12 || op == 13 || (op >= 24 && op <= 26);
    bool bad = op == 6 || op == 7 || op > 29 || (takes_address && (opcode >> 1 & 3) != 1);
    char source[32];
    snprintf(source, sizeof source, ".cell %d, 1", opcode);
    CHECK_INT(strcmp(run(source, "1").code, "bad-opcode") == 0, bad);
  }
}

static void any_bytes_run_and_round_trip(void) {
  uint64_t seed = 1;
  for (int n = 0; n < 300; n++) {
    uint8_t bytes[12 * SANDM_CELL_BYTES];
    for (size_t at = 0; at < sizeof bytes; at += SANDM_CELL_BYTES) {
      uint64_t random = syn_random(&seed);
      bytes[at] = (uint8_t)(random >> 40);
      syn_store_bytes(bytes + at + 1, SANDM_ARGUMENT_BYTES, n % 2 ? random : random % (n + 2));
    }
    check_any_bytes(&syn_sandm_machine, bytes, sizeof bytes);
  }
}

int main(void) {
  RUN(arithmetic_in_every_type_and_mode);
  RUN(skips_compare_in_their_type);
  RUN(stores_change_arguments_only);
  RUN(jumps_and_calls);
  RUN(ends);
  RUN(console);
  RUN(faults);
  RUN(every_opcode_runs_or_is_refused);
  RUN(any_bytes_run_and_round_trip);
  return check_summary();
}
