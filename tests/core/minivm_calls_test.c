// Calls, returns and system calls.
#include "minivm_programs.h"

// The stack starts at 1000, and FR at 777.
#define START "PTR5ROM_NR 1000\nPTR2TR\nPTR5ROM_NR 777\nPTR2FR\n"
#define TO_CALLEE "PTR5ROM_NR callee\nPTR2RR\n"

static void calls_lay_out_their_links(void) {
  static const struct {
    int opcode, link, top, frame;
  } cases[] = {{0x08, 1014, 1024, 777},
               {0x09, 1024, 1028, 777},
               {0x0A, 1010, 1024, 1018},
               {0x0B, 1024, 1032, 1032}};
  for (int i = 0; i < 4; i++) {
    GuestRun done = run_minivm("",
                               START "DAT5ROM_IR 24\nNPUSH\nDAT5ROM_IR 6\n" TO_CALLEE
                                     ".byte %d\nBAD\ncallee: PTR5ROM_NR %d\nPTR2RR\nDAT5HEAP\nHALT",
                               cases[i].opcode, cases[i].link);
    CHECK_INT((uint32_t)done.registers[DR], 22);
    CHECK_INT(done.registers[DR] >> 32, i < 2 ? 0 : 777);
    CHECK_INT(done.registers[TR], cases[i].top);
    CHECK_INT(done.registers[FR], cases[i].frame);
  }
}

// The three places for the size hold three different sizes: 32 in the frame, 16 on top of the
// arguments, and 5 in DR.
static void returns_drop_the_right_arguments(void) {
  static const int dropped[] = {0, 32, 16, 5};
  for (int i = 0; i < 12; i++) {
    const char *call = i < 4 ? "CALL___LEAN__OUTER_ARGS" : "CALL___RICH__OUTER_ARGS";
    const char *locals = i < 8 ? "DAT5STACK\nPTR5ROM_IR 3\n" : "DAT2STACK U3\n";
    const char *spoil = i >= 4 && i < 8 ? "PTR2FR\n" : "";
    GuestRun done =
        run_minivm("",
                   START "DAT5ROM_NR 40\nNPUSH\nDAT5ROM_IR 16\nDAT2STACK\n" TO_CALLEE
                         "%s\nHALT\ncallee: DAT5ROM_NR 32\nDAT2STACK\n%s%sDAT5ROM_IR 5\n.byte %d",
                   call, locals, spoil, 0x0C + i);
    CHECK_TEXT(done.code, "halted");
    CHECK_INT(done.registers[TR], 1048 - dropped[i % 4]);
    CHECK_INT(done.registers[FR], 777);
    CHECK_INT(done.registers[DR], 5);
  }
}

static void a_lean_callee_can_return_for_its_caller(void) {
  GuestRun done = run_minivm("", START TO_CALLEE
                             "CALL___RICH__OUTER_ARGS\nHALT\n"
                             "callee: PTR5ROM_NR inner\nPTR2RR\nCALL___LEAN__OUTER_ARGS\nBAD\n"
                             "inner: RETURN___RICH7AUTO__ASIF_NO_ARGS");
  CHECK_TEXT(done.code, "halted");
  CHECK_INT(done.registers[TR], 1000);
}

static void calls_and_returns_fault(void) {
  check_minivm_fault("", "CALL___RICH__INNER_ARGS", "stack-underflow");
  check_minivm_fault("PTR5ROM_IR 7\nPTR2RR", "CALL___LEAN__OUTER_ARGS", "bad-jump");
  check_minivm_fault("PTR5ROM_NR 0xFFFD\nPTR2TR", "CALL___LEAN__OUTER_ARGS", "stack-overflow");
  check_minivm_fault("", "RETURN___RICH7AUTO__ASIF_NO_ARGS", "stack-underflow");
  check_minivm_fault("PTR5ROM_IR 7\nPTR2STACK", "RETURN___LEAN7TOUCH__ASIF_NO_ARGS", "bad-jump");
  check_minivm_fault("PTR2STACK\nDAT5ROM_IR 1", "RETURN___LEAN7TOUCH__SZ4ARGS6DR",
                     "stack-underflow");
  CHECK_TEXT(
      run_minivm("", "PTR5ROM_NR 0xF000\nPTR2TR\nPTR5NR\nPTR2RR\nCALL___RICH__OUTER_ARGS").code,
      "stack-overflow");
}

#define TO_OUTPUT "DAT5ROM_IR STDOUT\nDAT2STACK\n"
#define FROM_INPUT "DAT5ROM_IR STDIN\nDAT2STACK\n"

static void prints(void) {
  static const struct {
    int command;
    const char *value, *expected;
  } cases[] = {
      {0, "2", "ab"},
      {0, "0", ""},
      {1, "1", "abc"},
      {2, "0", "\n"},
      {3, "-22", "0xFFFFFFFFFFFFFFEA"},
      {4, "-1", "18446744073709551615"},
      {5, "5", "0b101"},
      {6, "-42", "-0x2A"},
      {6, "0", "0x0"},
      {7, "0x8000000000000000", "-9223372036854775808"},
      {8, "-5", "-0b101"},
      {9, "'a'", "a"},
      {9, "0xE9", "é"},
      {9, "0x4E09", "三"},
      {9, "0x1F600", "😀"},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    GuestRun done = run_minivm("",
                               "PTR5ROM_NR text\nPTR2RR\nDAT5ROM_NR %s\nDAT2CR\n" TO_OUTPUT
                               "DAT5ROM_IR %d\n.byte 5, 0\nHALT\ntext: .byte \"abc\", 0, 1",
                               cases[i].value, cases[i].command);
    CHECK_TEXT(done.output, cases[i].expected);
    CHECK_INT(done.registers[DR], 1);
    CHECK_INT(done.registers[TR], done.registers[FR]);
  }
}

// Reads into eight dots, with `room` in CR, and prints them up to any zero.
static GuestRun read_with(int command, int room, const char *input) {
  return run_minivm(input,
                    "PTR5ROM_NR 900\nPTR2RR\nDAT5ROM_NR 0x2E2E2E2E2E2E2E2E\nDAT2HEAP\n"
                    "DAT5ROM_IR %d\nDAT2CR\n" FROM_INPUT "DAT5ROM_IR %d\n.byte 5, 1\n" TO_OUTPUT
                    "DAT5ROM_IR PRINT_BYTES__NUL_TERMINATED\nVM_SYS_CALL PRINT\nHALT",
                    room, command);
}

static void reads(void) {
  static const struct {
    int command, room;
    const char *input;
    int64_t result;
    const char *stored;
  } cases[] = {
      {0, 3, "a\nbcd", 3, "a\nb....."},
      {0, 3, "a", 1, "a......."},
      {0, 3, "", 0, "........"},
      {1, 4, "a\nbcd", 3, "a\nb"},
      {1, 0, "a", 0, "........"},
      {2, 8, "ab\ncd", 3, "ab\n"},
      {2, 3, "abcd\n", 2, "ab"},
      {2, 8, "ab", 2, "ab"},
      {2, 8, "", 0, ""},
      {3, 0, " fF ", 255, NULL},
      {3, 0, "0xFFFFFFFFFFFFFFFF", -1, NULL},
      {4, 0, "42\n", 42, NULL},
      {5, 0, "0b101", 5, NULL},
      {6, 0, "-0x2a", -42, NULL},
      {7, 0, "-9223372036854775808", INT64_MIN, NULL},
      {8, 0, "-11", -3, NULL},
      {9, 0, "三a", 0x4E09, NULL},
      {9, 0, " a", ' ', NULL},
      {9, 0, "\xE4", 0xFFFD, NULL},
      {9, 0, "", -1, NULL},
  };
  for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
    GuestRun done = read_with(cases[i].command, cases[i].room, cases[i].input);
    CHECK_INT(done.registers[CR], cases[i].result);
    CHECK_TEXT(done.output, cases[i].stored ? cases[i].stored : "........");
  }
  for (int command = 0; command < 10; command++) {
    GuestRun waiting = read_with(command, 4, NULL);
    CHECK_INT(waiting.stop, SYN_STOP_INPUT);
    CHECK_INT(waiting.registers[TR] - waiting.registers[FR], 8);
  }
}

static void system_calls_fault(void) {
  check_minivm_fault(TO_OUTPUT, "VM_SYS_CALL 2", "bad-system-call");
  check_minivm_fault(TO_OUTPUT "DAT5ROM_IR 10", "VM_SYS_CALL PRINT", "bad-sub-command");
  check_minivm_fault("", "VM_SYS_CALL PRINT", "stack-underflow");
  check_minivm_fault(FROM_INPUT, "VM_SYS_CALL PRINT", "bad-output-file");
  check_minivm_fault(TO_OUTPUT, "VM_SYS_CALL INPUT", "bad-input-file");
  check_minivm_fault(TO_OUTPUT "DAT5ROM_NR 0xD800\nDAT2CR\nDAT5ROM_IR 9", "VM_SYS_CALL PRINT",
                     "bad-code-point");
  check_minivm_fault(TO_OUTPUT "DAT5ROM_IR -1\nDAT2CR\nDAT5ROM_IR 0", "VM_SYS_CALL PRINT",
                     "bad-address");
  check_minivm_fault("PTR5ROM_NR 0xFFFF\nPTR2RR\n" TO_OUTPUT "DAT2HEAP U1", "VM_SYS_CALL PRINT",
                     "bad-address");
  check_minivm_fault("DAT5ROM_IR 4\nDAT2CR\n" FROM_INPUT, "VM_SYS_CALL INPUT", "write-to-code");
  CHECK_TEXT(read_with(4, 0, "").code, "input-ended");
  CHECK_TEXT(read_with(4, 0, "-1").code, "input-out-of-range");
  CHECK_TEXT(read_with(7, 0, "9223372036854775808").code, "input-out-of-range");
  CHECK_TEXT(read_with(5, 0, "102").code, "input-not-integer");
}

int main(void) {
  RUN(calls_lay_out_their_links);
  RUN(returns_drop_the_right_arguments);
  RUN(a_lean_callee_can_return_for_its_caller);
  RUN(calls_and_returns_fault);
  RUN(prints);
  RUN(reads);
  RUN(system_calls_fault);
  return check_summary();
}
