#include "guest.h"

#define CHECK_BYTES(source, expected) CHECK_TEXT(hex_of(&syn_minivm_machine, source), expected)
#define CHECK_SAYS(source, expected) \
  CHECK_TEXT(diagnostics_of(&syn_minivm_machine, source), expected)

static void encodings(void) {
  CHECK_BYTES("bad\nOP_NOP\nJUMP\njump_if\nBOOL5ROM_IR__1", "00 01 4b 18 4d");
  CHECK_BYTES("DAT5ROM_IR -32\nDAT5ROM_IR 31\nPTR5ROM_IR -8\nPTR5ROM_IR 7", "a0 9f 68 67");
  CHECK_BYTES("DAT2HEAP U1\nDAT2STACK\nDAT5HEAP SWCHAR\nDAT5STACK s8", "c1 d7 ed ff");
  CHECK_BYTES("DAT2HEAP UADDRESS\nDAT5HEAP S5\nDAT2STACK U0", "c6 e8 05 d0 00");
  CHECK_BYTES("DAT5ROM_NR U2, 0x1234\nDAT5ROM_NR S1 -2", "72 34 12 79 fe");
  CHECK_BYTES("DAT5ROM_NR -2", "77 fe ff ff ff ff ff ff ff");
  CHECK_BYTES("VM_SYS_CALL input\nMINOR_OPS 127\nMINOR_OPS 300", "05 01 04 7f 04 82 2c");
}

static void the_design_documents_suffixes(void) {
  CHECK_BYTES("OP_DAT5ROM_IR__p5\nOP_DAT5ROM_IR__n3\nOP_PTR5ROM_IR__n1", "85 bd 6f");
  CHECK_BYTES("OP_DAT2HEAP__p4\nOP_DAT5STACK__nWORD\nOP_DAT5ROM_NR__n2 -2", "c4 ff 7a fe ff");
}

static void names_and_sums(void) {
  CHECK_BYTES("a: PTR5ROM_NR B\nb:\nDAT5ROM_IR a - b + 1", "53 05 00 00 00 bc");
  CHECK_BYTES("DAT5ROM_IR PRINT_WCHAR\nDAT5ROM_IR stdout\nstdout:", "89 82");
  CHECK_BYTES("print: VM_SYS_CALL PRINT\nu1: DAT5ROM_NR U1, u1", "05 00 71 02");
}

static void data(void) {
  CHECK_BYTES(".byte \"a;é\\n\", -1, 255, 'b' + 1", "61 3b c3 a9 0a ff ff 63");
  CHECK_BYTES(".address end\n.WORD 0xFFFFFFFFFFFFFFFE\nend:",
              "0c 00 00 00 fe ff ff ff ff ff ff ff");
}

static void diagnostics(void) {
  CHECK_SAYS(
      "UINT5AD\nPTR5ROM_NR strat\nstart: DAT5ROM_IR STDOT",
      "1 unknown-mnemonic UINT5AD UINT5ADD -> UINT5ADD; 2 undefined-name strat start -> start; "
      "3 undefined-name STDOT STDOUT -> STDOUT");
  CHECK_SAYS("add", "1 unknown-mnemonic add UINT5ADD -> UINT5ADD");
  CHECK_SAYS("RETURN__RICH7AUTO_SZ4ARGS6DR",
             "1 unknown-mnemonic RETURN__RICH7AUTO_SZ4ARGS6DR RETURN___RICH7AUTO__SZ4ARGS6DR -> "
             "RETURN___RICH7AUTO__SZ4ARGS6DR");
  CHECK_SAYS("a:\nA:", "2 duplicate-name A 1");
  CHECK_SAYS("DAT5ROM_IR", "1 missing-operand DAT5ROM_IR value");
  CHECK_SAYS("DAT5ROM_IR 32\nPTR5ROM_IR -9", "1 out-of-range 32 -32 31; 2 out-of-range -9 -8 7");
  CHECK_SAYS("DAT5ROM_NR U1, -1\nDAT5ROM_NR S1, x + 124\nx:",
             "1 out-of-range -1 0 255; 2 out-of-range x + 124 -128 127");
  CHECK_SAYS(".word 18446744073709551616",
             "1 out-of-range 18446744073709551616 -9223372036854775808 18446744073709551615");
  CHECK_SAYS("DAT2HEAP U9\nDAT5ROM_NR 2, 5", "1 unknown-size U9; 2 unknown-size 2");
  CHECK_SAYS(".text \"a\"\n.byte 1,", "1 unknown-directive .text; 2 unfinished-line");
  CHECK_SAYS("JUMP there\n5", "1 unexpected there; 2 unexpected 5");
}

static void size_is_limited(void) {
  SynBuffer source = {0};
  for (int i = 0; i < 8192; i++) syn_buffer_printf(&source, ".word end\n");
  syn_buffer_printf(&source, "end:");
  CHECK_SAYS(syn_buffer_text(&source), "");
  syn_buffer_printf(&source, " NOP\nPTR5ROM_NR end");
  CHECK_SAYS(syn_buffer_text(&source), "8193 program-too-large 65542 65536 6");
  syn_buffer_free(&source);
}

static void disassembly_is_readable(void) {
  CHECK_TEXT(
      disassembly_of(&syn_minivm_machine,
                     "top: DAT5ROM_NR S2, -300\nPTR5ROM_NR top\n.byte 5, 0, 0xD0, 0x42, 0x3E"),
      "L0000:  DAT5ROM_NR S2, -300\n"
      "        PTR5ROM_NR L0000\n"
      "        VM_SYS_CALL PRINT\n"
      "        .byte 0xD0, 0x42 // DAT2STACK U4\n"
      "        .byte 0x3E\n");
}

int main(void) {
  RUN(encodings);
  RUN(the_design_documents_suffixes);
  RUN(names_and_sums);
  RUN(data);
  RUN(diagnostics);
  RUN(size_is_limited);
  RUN(disassembly_is_readable);
  return check_summary();
}
