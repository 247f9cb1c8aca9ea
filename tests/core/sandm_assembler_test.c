#include <string.h>

#include "guest.h"

#define CHECK_BYTES(source, expected) CHECK_TEXT(hex_of(&syn_sandm_machine, source), expected)
#define CHECK_SAYS(source, expected) \
  CHECK_TEXT(diagnostics_of(&syn_sandm_machine, source), expected)

static void encodings(void) {
  CHECK_BYTES("ADD W & 42", "0b 2a 00 00 00");
  CHECK_BYTES("add c&1", "09 01 00 00 00");
  CHECK_BYTES("Load -2", "44 fe ff ff ff");
  CHECK_BYTES("STORE 1\nJUMP 2\nJNS 3", "4a 01 00 00 00 62 02 00 00 00 6a 03 00 00 00");
  CHECK_BYTES("INPUT\nOUTPUT R\nHALT", "54 00 00 00 00 5e 00 00 00 00 8c 00 00 00 00");
  CHECK_BYTES("ADD &&1\nSKIPEQ R && 1", "94 01 00 00 00 ee 01 00 00 00");
  CHECK_BYTES("SUB", "14 00 00 00 00");
  CHECK_BYTES(".cell 0x30, -1", "30 ff ff ff ff");
}

static void literals(void) {
  CHECK_BYTES("0x1E\n0b101\n4294967295", "04 1e 00 00 00 04 05 00 00 00 04 ff ff ff ff");
  CHECK_BYTES("' '\n';'\n'/' // a slash", "04 20 00 00 00 04 3b 00 00 00 04 2f 00 00 00");
  CHECK_BYTES("'''\n'\\'\n'\\n'", "04 27 00 00 00 04 5c 00 00 00 04 0a 00 00 00");
  CHECK_BYTES("‘あ’", "04 42 30 00 00");
  CHECK_BYTES("R 1\nR -2.5\nR 1e2", "06 00 00 80 3f 06 00 00 20 c0 06 00 00 c8 42");
  CHECK_BYTES("R 0x1\nR 'a'\nLOAD R & 1", "06 01 00 00 00 06 61 00 00 00 47 01 00 00 00");
  CHECK_BYTES("LOAD -3.9", "44 fd ff ff ff");
}

static void every_line_is_a_cell(void) {
  CHECK_BYTES("// nothing\r\n\r\na:\r\n\tB: a\rb", "04 00 00 00 00 04 00 00 00 00 04 01 00 00 00");
  CHECK_BYTES("", "");
}

static void labels_may_be_spelt_like_keywords(void) {
  CHECK_BYTES("JUMP halt\nhalt:", "62 01 00 00 00 04 00 00 00 00");
  CHECK_BYTES("STORE c\nc: C", "4a 01 00 00 00 00 00 00 00 00");
  CHECK_BYTES("OUTPUT C\nc: LOAD C c", "58 00 00 00 00 40 01 00 00 00");
}

static void diagnostics(void) {
  CHECK_SAYS("LAOD 1\nJUMP strat\nstart:",
             "1 unknown-mnemonic LAOD LOAD -> LOAD; 2 undefined-name strat start -> start");
  CHECK_SAYS("a:\nA:", "2 duplicate-name A 1");
  CHECK_SAYS("STORE R 1", "1 word-only STORE R -> W");
  CHECK_SAYS("NOPE && 1", "1 no-double-reference NOPE");
  CHECK_SAYS("LOAD 1 2\nLOAD &&& 1\nLOAD -", "1 unexpected 2; 2 unexpected &; 3 unfinished-line");
  CHECK_SAYS("4294967296", "1 out-of-range 4294967296 -2147483648 4294967295");
  CHECK_SAYS("-2147483649", "1 out-of-range -2147483649 -2147483648 4294967295");
  CHECK_SAYS(".cell 256", "1 out-of-range 256 0 255");
  CHECK_SAYS("LOAD 0xZ\nR 1e39\nR 1.2.3", "1 bad-number 0xZ; 2 bad-real 1e39; 3 bad-real 1.2.3");
  CHECK_SAYS("'ab'\n'\\q'\n'a", "1 not-one-character 'ab'; 2 bad-escape \\q; 3 unclosed-quote");
  CHECK_SAYS("pi: 3.14", "1 warning fraction-dropped 3.14");
  CHECK_SAYS("OUTPUT 5", "1 warning operand-ignored OUTPUT");
}

static void size_is_limited(void) {
  SynBuffer source = {0};
  for (int i = 0; i < 65536; i++) syn_buffer_append(&source, "0\n", 2);
  CHECK_SAYS(syn_buffer_text(&source), "");
  syn_buffer_append(&source, "0", 1);
  CHECK_SAYS(syn_buffer_text(&source), "65537 program-too-large 65537 65536 1");
  syn_buffer_free(&source);
}

static void a_binary_holds_whole_cells(void) {
  SynAssembly cut = syn_adopt(syn_sandm_machine.language, syn_image((uint8_t[6]){0}, 6, "", 0));
  CHECK_TEXT(SYN_ITEMS(&cut.diagnostics, SynDiagnostic)->code, "partial-cell");
  CHECK(!syn_sandm_machine.create(&cut.image, false));
  syn_assembly_free(&cut);
}

static void disassembly_is_readable(void) {
  CHECK_TEXT(disassembly_of(&syn_sandm_machine,
                            "x: R 0.1\ntop: LOAD C 'a'\nADD R && x\nJUMP top\n.cell 0x95, 0"),
             "L0000:  NOPE R 0.1\n"
             "L0001:  LOAD C 'a'\n"
             "        ADD R && L0000\n"
             "        JUMP L0001\n"
             "        .cell 0x95, 0 // ADD && L0000\n");
}

int main(void) {
  RUN(encodings);
  RUN(literals);
  RUN(every_line_is_a_cell);
  RUN(labels_may_be_spelt_like_keywords);
  RUN(diagnostics);
  RUN(size_is_limited);
  RUN(a_binary_holds_whole_cells);
  RUN(disassembly_is_readable);
  return check_summary();
}
