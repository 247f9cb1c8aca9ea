// Source text in, a program out, for any machine.
//
//   SynAssembly assembly = syn_assemble(&syn_synthetica_language, source, length);
//   SynBlueprint blueprint;
//   if (syn_assembly_ok(&assembly) && syn_image_to_blueprint(&assembly.image, &blueprint)) ...
//   syn_assembly_free(&assembly);
//
// Source is UTF-8, and positions count its bytes. An assembler goes on after an error, so that one
// run reports them all. It gives codes and arguments; the sentences belong to the host.
#ifndef SYNTHETICA_ASSEMBLY_H
#define SYNTHETICA_ASSEMBLY_H

#include "synthetica/buffer.h"
#include "synthetica/units.h"

enum {
  SYN_MAX_SOURCE = 1 << 20,
  SYN_MAX_NESTING = 64,
  SYN_MAX_DIAGNOSTICS = 1000,  // of each severity; one more says that the rest were left out
  SYN_MAX_SETTINGS = 8,
};

// A program, ready to run. Start from {0}.
typedef struct {
  SynBuffer bytes;  // the program's own; memory past them is zero
  struct {
    char name[16];
    int32_t value;
  } settings[SYN_MAX_SETTINGS];
  int setting_count;
} SynImage;

// `settings` is text such as "isa=2 memory=160". Check `bytes.failed`.
SynImage syn_image(const uint8_t *bytes, size_t length, const char *settings,
                   size_t settings_length);
void syn_image_set(SynImage *image, const char *name, int32_t value);
int32_t syn_image_get(const SynImage *image, const char *name, int32_t fallback);
void syn_image_free(SynImage *image);
// Writes the settings as one object.
void syn_image_settings_json(const SynImage *image, SynBuffer *json, const char *key);

// Synthetica's images. A missing setting has its default; false if one is out of range, or if the
// bytes do not fit the memory. The image of a blueprint holds its whole memory.
bool syn_image_to_blueprint(const SynImage *image, SynBlueprint *blueprint);
SynImage syn_image_from_blueprint(const SynBlueprint *blueprint);

typedef struct {
  uint32_t from, to;
} SynRange;

typedef enum { SYN_ERROR, SYN_WARNING } SynSeverity;

typedef struct {
  SynRange range;
  SynSeverity severity;
  const char *code;
  char args[256];  // separated by tabs
  bool has_fix;
  SynRange fix_range;
  char fix[96];       // replaces fix_range
  bool has_long_fix;  // in place of has_fix: the assembly's long_fix replaces fix_range
} SynDiagnostic;

typedef enum {
  SYN_TOKEN_MNEMONIC,
  SYN_TOKEN_DIRECTIVE,
  SYN_TOKEN_LABEL,
  SYN_TOKEN_CONSTANT,
  SYN_TOKEN_BUILTIN,
  SYN_TOKEN_NUMBER,
  SYN_TOKEN_COMMENT,
} SynTokenKind;

typedef struct {
  SynRange range;
  SynTokenKind kind;
} SynToken;

typedef struct {
  SynRange range;  // of the name
  bool is_label;
  int64_t value;
} SynDefinition;

typedef struct {
  SynRange range;
  uint32_t definition;  // its index
} SynUse;

// The source of `length` cells: one instruction, or one piece of data.
typedef struct {
  SynRange range;
  uint32_t line;  // from 1
  uint32_t address, length;
  bool is_data;
} SynSpan;

// An assembler may fill the arrays in any order; syn_assemble sorts them.
typedef struct {
  const char *source;  // borrowed
  size_t source_length;
  SynImage image;
  uint32_t used, capacity;  // in cells
  SynBuffer diagnostics;    // SynDiagnostic, by position
  SynBuffer tokens;         // SynToken, by position
  SynBuffer definitions;    // SynDefinition, in the order of their making
  SynBuffer uses;           // SynUse, by definition and then position
  SynBuffer spans;          // SynSpan, by address
  uint32_t counts[2];       // of diagnostics, by severity, those left out included
  bool fixable;             // the latest diagnostic was kept, so that a fix may be added to it
  bool out_of_memory;
  SynBuffer long_fix;  // the text of the one fix that may span many lines
  bool joins_words;    // an invisible character inside a word does not split it
  bool split_a_word;   // one did, so the other reading is worth trying
} SynAssembly;

typedef struct {
  uint32_t address;
  char name[60];
} SynLabel;

// A memory to be listed. Addresses and sizes count cells.
typedef struct {
  const SynImage *image;  // for its settings alone
  const uint8_t *memory;
  uint32_t size;
  const SynBuffer *labels;  // SynLabel, by address; may be NULL
} SynListing;

// Adds the labels of text such as "0 start\n18 loop\n", and sorts them. Check `labels->failed`.
void syn_labels_read(SynBuffer *labels, const char *text, size_t length);
// The first label at an address, or NULL.
const char *syn_label_at(const SynListing *listing, uint32_t address);

typedef struct {
  uint32_t length;  // at least 1; on a ring it may run past the end
  bool is_data;
  bool ends_flow;           // execution never goes on to the next row
  int cost;                 // 0 if the machine has no such thing
  const char *target_kind;  // "jump", "call", "search", "data", or NULL for no target
  uint32_t target;
} SynRow;

// What a machine supplies. Everything else here is shared.
typedef struct {
  uint32_t cell_bytes;
  // Writes one JSON object, the bridge's MachineDescription.
  void (*describe)(SynBuffer *json);
  // Gets an assembly with only its source set, and fills in the rest: see c-core/text.
  void (*assemble)(SynAssembly *assembly);
  // Gets an assembly with only its image set, from a binary file. Adds the settings that are
  // missing, and reports an error if the image cannot be run.
  void (*adopt)(SynAssembly *assembly);
  // Appends the text of one row, with no newline. With `data_length` 0 it is the instruction at
  // `address`; otherwise it is that many cells or fewer, shown as data.
  SynRow (*read_row)(const SynListing *listing, uint32_t address, uint32_t data_length,
                     SynBuffer *text);
  // Appends source that assembles to an image which `adopt` accepts.
  void (*disassemble)(const SynImage *image, SynBuffer *text);
} SynLanguage;

extern const SynLanguage syn_synthetica_language;

SynAssembly syn_assemble(const SynLanguage *language, const char *source, size_t length);
// Takes over the image.
SynAssembly syn_adopt(const SynLanguage *language, SynImage image);
// No error was found, and memory did not run out.
bool syn_assembly_ok(const SynAssembly *assembly);
void syn_assembly_free(SynAssembly *assembly);
// One object, with the listing: see web/bridge/program/assembly.ts.
void syn_assembly_json(const SynLanguage *language, const SynAssembly *assembly, SynBuffer *json);

// Writes an array of the bridge's ListingRow for the cells `from` to `to`, as they would run now:
// a row starts at `pc`, and at each label that the run from `pc` does not pass over. An
// instruction that would cover such a start is cut short and shown as data.
void syn_list(const SynLanguage *language, const SynListing *listing, uint32_t from, uint32_t to,
              uint32_t pc, SynBuffer *json, const char *key);

#endif
