// Genevol's 41 commands. None has an operand, and a command's code is its place in this list.
// The design gives codes and meanings; the mnemonics are ours.
#ifndef SYN_GENEVOL_COMMANDS_H
#define SYN_GENEVOL_COMMANDS_H

#include "synthetica/assembly.h"

// The columns: name, the flag that it sets, effect.
// clang-format off
#define GENEVOL_COMMANDS(X) \
  X(RET,           NULL,          "PC = pop") \
  X(MARK,          NULL,          "—") \
  X(ENTRY,         NULL,          "—") \
  X(JMP,           NULL,          "PC = MARK") \
  X(JMP_OK,        NULL,          "fail = 0 → PC = MARK") \
  X(JMP_FAIL,      NULL,          "fail = 1 → PC = MARK") \
  X(JMP_NO_CARRY,  NULL,          "carry = 0 → PC = MARK") \
  X(JMP_CARRY,     NULL,          "carry = 1 → PC = MARK") \
  X(CALL_1,        NULL,          "push next, PC = ENTRY 1") \
  X(CALL_2,        NULL,          "push next, PC = ENTRY 2") \
  X(CLEAR_A,       NULL,          "A = 0") \
  X(FILL_A,        NULL,          "A = 255") \
  X(SHL_A,         NULL,          "A = A << 1") \
  X(SHR_A,         NULL,          "A = A >> 1") \
  X(INC_A,         "carry",       "A = A + 1") \
  X(DEC_A,         "carry",       "A = A − 1") \
  X(NOT_A,         NULL,          "A = not A") \
  X(ADD,           "carry",       "A = A + B") \
  X(SUB,           "carry",       "A = A − B") \
  X(XOR,           NULL,          "A = A xor B") \
  X(AND,           NULL,          "A = A and B") \
  X(OR,            NULL,          "A = A or B") \
  X(COPY_B,        NULL,          "A = B") \
  X(COPY_C,        NULL,          "A = C") \
  X(ROLL_A,        NULL,          "A = 1…8") \
  X(RANDOM_A,      NULL,          "A = 0…255") \
  X(ROLL_C,        NULL,          "C = 1…8") \
  X(COMPARE,       "fail",        "fail = A ≤ B") \
  X(CLEAR_FLAGS,   "fail, carry", "fail = 0, carry = 0") \
  X(MY_SIGN,       NULL,          "A = sign") \
  X(MY_VITALITY,   NULL,          "A = vitality") \
  X(MY_FLAGS,      NULL,          "B = 16 × carry + fail") \
  X(FIND_SPACE,    "fail",        "C = d, [d] = ∅") \
  X(FIND_KIN,      "fail",        "C = d, [d].sign = sign") \
  X(FIND_STRANGER, "fail",        "C = d, [d].sign ≠ sign") \
  X(READ_SIGN,     "fail",        "B = [C].sign") \
  X(READ_VITALITY, "fail",        "B = [C].vitality") \
  X(BREED,         NULL,          "[C] = copy") \
  X(MOVE,          NULL,          "→ [C]") \
  X(FIGHT,         NULL,          "vitality ↔ [C].vitality") \
  X(CROSS,         NULL,          "[d] = head + [C].tail")
// clang-format on

#define GENEVOL_COMMAND_NAME(name, ...) GENEVOL_##name,
typedef enum { GENEVOL_COMMANDS(GENEVOL_COMMAND_NAME) GENEVOL_COMMAND_COUNT } GenevolCommand;
#undef GENEVOL_COMMAND_NAME

extern const char *const syn_genevol_names[GENEVOL_COMMAND_COUNT];
extern const SynLanguage syn_genevol_language;

enum { GENEVOL_MAX_GENOME = 256 };

typedef struct {
  uint16_t length;  // at least 1
  uint8_t commands[GENEVOL_MAX_GENOME];
} Genome;

// False if the image is empty, too long, or holds a byte that is no command.
bool syn_genevol_genome(const SynImage *image, Genome *genome);

// Where the jump or call at `address` goes; -1 if it has no marker, or is another command.
int syn_genevol_target(const uint8_t *commands, int length, int address);

void syn_genevol_assemble(SynAssembly *assembly);

#endif
