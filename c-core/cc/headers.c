#include "cc/headers.h"

#include <stdio.h>
#include <string.h>

#include "synthetica/cc.h"
#include "synthetica/json.h"

const char *const cc_header_names[] = {"", "organism.h", "stdint.h", "stdbool.h", "stddef.h"};

// The preprocessor itself gives __LINE__ and __FILE__ their values. The date and time are fixed, so
// that a source always gives the same bytes.
static const char predefined[] =
    "#define __SYNTHETICA__ 1\n"
    "#define __STDC__ 1\n"
    "#define __STDC_HOSTED__ 0\n"
    "#define __STDC_VERSION__ 199901L\n"
    "#define __DATE__ \"Jan  1 1970\"\n"
    "#define __TIME__ \"00:00:00\"\n"
    "#define __LINE__\n"
    "#define __FILE__\n";

static const char stdint_h[] =
    "typedef signed char int8_t, int_least8_t, int_fast8_t;\n"
    "typedef unsigned char uint8_t, uint_least8_t, uint_fast8_t;\n"
    "typedef int intptr_t;\n"
    "typedef unsigned uintptr_t;\n"
    "#define INT8_MIN (-128)\n"
    "#define INT8_MAX 127\n"
    "#define UINT8_MAX 255\n"
    "#define INT_LEAST8_MIN (-128)\n"
    "#define INT_LEAST8_MAX 127\n"
    "#define UINT_LEAST8_MAX 255\n"
    "#define INT_FAST8_MIN (-128)\n"
    "#define INT_FAST8_MAX 127\n"
    "#define UINT_FAST8_MAX 255\n"
    "#define INTPTR_MIN (-128)\n"
    "#define INTPTR_MAX 127\n"
    "#define UINTPTR_MAX 255\n"
    "#define PTRDIFF_MIN (-128)\n"
    "#define PTRDIFF_MAX 127\n"
    "#define SIZE_MAX 255\n"
    "#define INT8_C(value) value\n"
    "#define UINT8_C(value) value##u\n";

static const char stdbool_h[] =
    "#define bool _Bool\n"
    "#define true 1\n"
    "#define false 0\n"
    "#define __bool_true_false_are_defined 1\n";

static const char stddef_h[] =
    "typedef unsigned size_t;\n"
    "typedef int ptrdiff_t, wchar_t;\n"
    "#define NULL ((void *)0)\n"
    "#define offsetof(type, member) ((size_t)&((type *)0)->member)\n";

// A macro or function of organism.h.
typedef struct {
  const char *name;
  const char *comment;     // the line above it
  const char *parameters;  // NULL for a macro
  const char *body;        // a macro's value, or a function's statements
} Offer;

static const Offer offers[] = {
    {"PROGRAM_START",
     "The address of the program's first byte. Before it is the jump that parks a child.", NULL,
     "2u"},
    {"PROGRAM_END", "One past the last byte that a child needs.", NULL, "__program_end"},
    {"MEMORY_SIZE",
     "What #pragma memory said. 256 does not fit in a byte, and is 0 as the program runs.", NULL,
     "__memory_size"},
    {"NEIGHBOUR", "Under the law of contact, computer[NEIGHBOUR] is that of a touching body.", NULL,
     "15u"},
    {"start_job", "Builds what assembler[0] has been told to, on hull[on], and waits for it.",
     "unsigned on",
     "  assembler[0].place = on;\n"
     "  assembler[0].repair = 0;\n"
     "  assembler[0].start = 1;\n"
     "  while (assembler[0].status) {}\n"},
    {"build_hull", "Builds a bud on hull[on]. It stores 16 E for each step of size.",
     "unsigned on, unsigned size",
     "  assembler[0].kind = HULL;\n"
     "  assembler[0].param1 = size;\n"
     "  start_job(on);\n"},
    {"build_assembler", "Builds an ASSEMBLER on hull[on]. Its power is in E per tick.",
     "unsigned on, unsigned power",
     "  assembler[0].kind = ASSEMBLER;\n"
     "  assembler[0].param1 = power;\n"
     "  start_job(on);\n"},
    {"build_disassembler", "Builds a DISASSEMBLER on hull[on].", "unsigned on, unsigned power",
     "  assembler[0].kind = DISASSEMBLER;\n"
     "  assembler[0].param1 = power;\n"
     "  start_job(on);\n"},
    {"build_computer", "Builds a COMPUTER on hull[on], which runs `clock` instructions a tick.",
     "unsigned on, unsigned clock, unsigned memory",
     "  assembler[0].kind = COMPUTER;\n"
     "  assembler[0].param1 = clock;\n"
     "  assembler[0].param3 = 1;\n"
     "  assembler[0].param2 = memory;\n"
     "  start_job(on);\n"},
    {"park", "Holds computer[c] on a jump to itself, so that it cannot run a half-written program.",
     "unsigned c",
     "  computer[c].memory[0] = 0x60;  // JMP\n"
     "  computer[c].memory[1] = 0xFE;  // -2\n"},
    {"unpark", "Lets computer[c] run on to PROGRAM_START.", "unsigned c",
     "  computer[c].memory[1] = 0;\n"},
    {"lock", "Stops every other COMPUTER, this one too, from writing to computer[c].", "unsigned c",
     "  computer[c].writable = 0;\n"},
    {"detach", "Lets hull[h] go, with all that is built on it.", "unsigned h",
     "  hull[h].detach = 1;\n"},
};

enum { OFFER_COUNT = sizeof offers / sizeof *offers };

LowerCase cc_lower_case(const char *name) {
  LowerCase lower = {0};
  for (size_t i = 0; name[i] && i + 1 < sizeof lower.text; i++) {
    lower.text[i] = (char)(name[i] >= 'A' && name[i] <= 'Z' ? name[i] - 'A' + 'a' : name[i]);
  }
  return lower;
}

static const char *type_of(const SynBusRegister *entry) {
  return entry->writable ? "volatile unsigned" : "const volatile unsigned";
}

static void write_units(SynBuffer *text, SynKind kind) {
  syn_buffer_printf(text, "\nextern struct {\n");
  if (kind == SYN_COMPUTER)
    syn_buffer_printf(text, "  volatile unsigned memory[%d];\n", SYN_MAX_MEMORY);
  for (int i = 0; i < syn_bus_register_count; i++) {
    const SynBusRegister *entry = &syn_bus_registers[i];
    if (entry->kind != kind) continue;
    syn_buffer_printf(text, "  %s %s;  // 0x%02X\n", type_of(entry),
                      cc_lower_case(entry->name).text, entry->address);
  }
  syn_buffer_printf(text, "} %s[%d];\n", cc_lower_case(syn_kind_names[kind]).text,
                    SYN_MAX_UNITS_OF_A_KIND);
}

void syn_cc_header(SynBuffer *text) {
  syn_buffer_printf(
      text,
      "// organism.h: the body that a program lives in.\n"
      "#ifndef ORGANISM_H\n"
      "#define ORGANISM_H\n\n"
      "// Stand-ins for what is built in, so that other compilers can check a program.\n"
      "#ifndef __SYNTHETICA__\n"
      "#define __program_end 255u\n"
      "#define __memory_size 256u\n"
      "unsigned search_template(unsigned pattern);\n"
      "#endif\n\n"
      "// The kinds of unit.\n");
  for (SynKind kind = 0; kind < SYN_KIND_COUNT; kind++) {
    syn_buffer_printf(text, "#define %s 0x%02X\n", syn_kind_names[kind],
                      kind << SYN_UNIT_KIND_SHIFT);
  }
  syn_buffer_printf(
      text,
      "\n// This COMPUTER's own memory.\n"
      "extern volatile unsigned memory[];\n\n"
      "// The units of the body. Each member is a register on the bus, at the address\n"
      "// beside it. The const ones can only be read.");
  for (SynKind kind = 0; kind < SYN_KIND_COUNT; kind++) write_units(text, kind);
  for (const Offer *offer = offers; offer != offers + OFFER_COUNT; offer++) {
    syn_buffer_printf(text, "\n// %s\n", offer->comment);
    if (offer->parameters) {
      syn_buffer_printf(text, "static inline void %s(%s) {\n%s}\n", offer->name, offer->parameters,
                        offer->body);
    } else {
      syn_buffer_printf(text, "#define %s %s\n", offer->name, offer->body);
    }
  }
  syn_buffer_printf(text, "\n#endif\n");
}

const char *cc_header_text(Header header, SynBuffer *storage) {
  static const char *const texts[] = {predefined, NULL, stdint_h, stdbool_h, stddef_h};
  if (header != HEADER_ORGANISM) return texts[header];
  syn_cc_header(storage);
  return syn_buffer_text(storage);
}

static bool defines(const char *text, const char *name) {
  size_t length = strlen(name);
  // Every name of these headers has a capital or an underscore, or is offsetof.
  if (!strpbrk(name, "_N") && strcmp(name, "offsetof") != 0) return false;
  for (const char *at = text; (at = strstr(at + 1, name));) {
    if (at[-1] == ' ' && strchr(" ,;(", at[length])) return true;
  }
  return false;
}

Header cc_header_offering(const char *name) {
  bool is_offered = strcmp(name, "memory") == 0;
  for (SynKind kind = 0; kind < SYN_KIND_COUNT; kind++) {
    is_offered |= strcmp(name, syn_kind_names[kind]) == 0 ||
                  strcmp(name, cc_lower_case(syn_kind_names[kind]).text) == 0;
  }
  for (int i = 0; i < OFFER_COUNT; i++) is_offered |= strcmp(name, offers[i].name) == 0;
  if (is_offered) return HEADER_ORGANISM;
  return defines(stdint_h, name)   ? HEADER_STDINT
         : defines(stddef_h, name) ? HEADER_STDDEF
                                   : HEADER_COUNT;
}

// Leaves the object open. The signature is `before`, the name, and `after`.
static void begin_name(SynBuffer *json, const char *name, const char *kind, const char *before,
                       const char *after) {
  char signature[128];
  snprintf(signature, sizeof signature, "%s %s%s", before, name, after);
  syn_json_object(json, NULL);
  syn_json_text(json, "name", name);
  syn_json_text(json, "kind", kind);
  syn_json_text(json, "signature", signature);
}

static void describe_name(SynBuffer *json, const char *name, const char *kind, const char *before,
                          const char *after) {
  begin_name(json, name, kind, before, after);
  syn_json_end_object(json);
}

void cc_describe_header(SynBuffer *json, const char *key) {
  char after[64];
  syn_json_array(json, key);
  for (const Offer *offer = offers; offer != offers + OFFER_COUNT; offer++) {
    snprintf(after, sizeof after, "(%s)", offer->parameters ? offer->parameters : "");
    describe_name(json, offer->name, offer->parameters ? "function" : "macro",
                  offer->parameters ? "void" : "unsigned", offer->parameters ? after : "");
  }
  describe_name(json, "search_template", "function", "unsigned", "(unsigned pattern)");
  describe_name(json, "memory", "array", "volatile unsigned", "[]");
  for (SynKind kind = 0; kind < SYN_KIND_COUNT; kind++) {
    snprintf(after, sizeof after, " 0x%02X", kind << SYN_UNIT_KIND_SHIFT);
    describe_name(json, syn_kind_names[kind], "macro", "#define", after);
    snprintf(after, sizeof after, "[%d]", SYN_MAX_UNITS_OF_A_KIND);
    describe_name(json, cc_lower_case(syn_kind_names[kind]).text, "array", "struct {…}", after);
  }
  begin_name(json, "memory", "member", "volatile unsigned", "[256]");
  syn_json_text(json, "unit", "computer");
  syn_json_end_object(json);
  for (int i = 0; i < syn_bus_register_count; i++) {
    const SynBusRegister *entry = &syn_bus_registers[i];
    begin_name(json, cc_lower_case(entry->name).text, "member", type_of(entry), "");
    syn_json_text(json, "unit", cc_lower_case(syn_kind_names[entry->kind]).text);
    syn_json_text(json, "register", entry->name);
    syn_json_end_object(json);
  }
  syn_json_end_array(json);
}
