// Genomes, shared between exact copies, and the genotypes that group them.
#include <stdlib.h>
#include <string.h>

#include "observe/observer.h"
#include "util/random.h"

// An instruction without the bits that the machine ignores.
typedef struct {
  SynOp op;
  uint8_t x, y;
} Meaning;

static inline Meaning meaning_at(const SynBlueprint *blueprint, int address) {
  SynOp op = syn_op(blueprint->isa, blueprint->memory[address]);
  int significant = syn_significant_length(op);
  uint8_t x = significant > 1 ? blueprint->memory[syn_ring(address + 1, blueprint->size)] : 0;
  uint8_t y = significant > 2 ? blueprint->memory[syn_ring(address + 2, blueprint->size)] : 0;
  if (syn_instructions[op].operands == SYN_OPERANDS_REGISTER) x &= 3;
  if (significant > 2 && blueprint->isa == 1) x &= ~(SYN_UNIT_ADDS_B | SYN_UNIT_ADDS_D);
  return (Meaning){op, x, y};
}

// Reads the genome as instructions from address 0. A search's template then reads as NOPs, whose
// synonyms fold like any others.
uint64_t syn_genotype(const SynBlueprint *blueprint) {
  uint64_t hash = syn_mix((uint64_t)blueprint->isa << 16 | blueprint->size);
  for (int address = 0; address < blueprint->size;) {
    Meaning meaning = meaning_at(blueprint, address);
    hash = syn_mix(hash + ((uint64_t)meaning.op << 16 | (uint64_t)meaning.x << 8 | meaning.y) + 1);
    address += syn_instructions[meaning.op].length;
  }
  return hash;
}

SynBlueprint syn_plain_genome(const SynBlueprint *blueprint) {
  SynBlueprint plain = *blueprint;
  for (int address = 0; address < plain.size;) {
    Meaning meaning = meaning_at(blueprint, address);
    const SynInstruction *instruction = &syn_instructions[meaning.op];
    const uint8_t bytes[] = {instruction->opcodes[plain.isa - 1].first, meaning.x, meaning.y};
    for (int i = 0; i < (int)sizeof bytes && i < instruction->length && address + i < plain.size;
         i++) {
      plain.memory[address + i] = bytes[i];
    }
    address += instruction->length;
  }
  return plain;
}

bool syn_same_blueprint(const SynBlueprint *a, const SynBlueprint *b) {
  return a->isa == b->isa && a->clock == b->clock && a->clock_ticks == b->clock_ticks &&
         a->hull == b->hull && a->assembler == b->assembler && a->disassembler == b->disassembler &&
         a->size == b->size && memcmp(a->memory, b->memory, a->size) == 0;
}

SynGenome *syn_keep_genome(const SynBlueprint *blueprint, SynGenome *like) {
  if (like && syn_same_blueprint(blueprint, &like->blueprint)) {
    like->references++;
    return like;
  }
  SynGenome *genome = malloc(sizeof *genome);
  if (genome) *genome = (SynGenome){1, syn_genotype(blueprint), *blueprint};
  return genome;
}

void syn_release_genome(SynGenome *genome) {
  if (genome && --genome->references == 0) free(genome);
}
