#include "asm/spelling.h"

#include "asm/language.h"
#include "asm/settings.h"
#include "asm/vocabulary.h"

static uint8_t byte_at(const Ring *ring, int address) {
  return ring->memory[syn_ring(address, ring->size)];
}

static int variant_of(const Ring *ring, uint8_t opcode) {
  return opcode - syn_first_opcode(ring->isa, syn_op(ring->isa, opcode));
}

static void spell_mnemonic(SynBuffer *text, const Ring *ring, uint8_t opcode) {
  syn_buffer_printf(text, "%s", syn_instructions[syn_op(ring->isa, opcode)].name);
  if (variant_of(ring, opcode) > 0) syn_buffer_printf(text, ".%d", variant_of(ring, opcode));
}

bool syn_is_plain_template(const Ring *ring, int address, int length) {
  for (int i = 0; i < length; i++) {
    if (variant_of(ring, byte_at(ring, address + i)) > 0) return false;
  }
  return true;
}

void syn_spell_template(SynBuffer *text, const Ring *ring, int address, int length) {
  bool is_plain = syn_is_plain_template(ring, address, length);
  if (is_plain) syn_buffer_printf(text, ".template ");
  for (int i = 0; i < length; i++) {
    uint8_t byte = byte_at(ring, address + i);
    if (is_plain) {
      syn_buffer_printf(text, "%d", syn_template_bit(byte));
    } else {
      if (i > 0) syn_buffer_printf(text, " ");
      spell_mnemonic(text, ring, byte);
    }
  }
}

static void spell_bus_access(SynBuffer *text, const Ring *ring, const SynDecoded *access) {
  SynKind kind = (SynKind)(access->x >> SYN_UNIT_KIND_SHIFT);
  const char *name = syn_kind_names[kind];
  int index = access->x & SYN_UNIT_INDEX_MASK;
  bool adds_b = access->x & SYN_UNIT_ADDS_B, adds_d = access->x & SYN_UNIT_ADDS_D;
  if (ring->isa == 1 && (adds_b || adds_d)) {
    syn_buffer_printf(text, " 0x%02X", access->x);
  } else if (adds_d) {
    syn_buffer_printf(text, index > 0 ? " %s[D+%d]" : " %s[D]", name, index);
  } else {
    syn_buffer_printf(text, " %s[%d]", name, index);
  }
  const SynBusRegister *named = syn_bus_register(kind, access->y);
  if (ring->isa == 2 && adds_b) {
    syn_buffer_printf(text, ", B+%d", access->y);
  } else if (access->op != SYN_OP_UNIT_CMD && named && named->address == access->y) {
    syn_buffer_printf(text, ", %s", named->name);
  } else {
    syn_buffer_printf(text, ", %d", access->y);
  }
}

// A kind byte has its name when the next instruction orders a unit with it.
static void spell_value(SynBuffer *text, const Ring *ring, const SynDecoded *load) {
  SynKind kind = (SynKind)(load->x >> SYN_UNIT_KIND_SHIFT);
  bool orders_unit = syn_op(ring->isa, byte_at(ring, load->next)) == SYN_OP_UNIT_MEM_WRITE &&
                     byte_at(ring, load->next + 1) >> SYN_UNIT_KIND_SHIFT == SYN_ASSEMBLER &&
                     byte_at(ring, load->next + 2) == SYN_REG_KIND;
  if (orders_unit && load->x == kind << SYN_UNIT_KIND_SHIFT) {
    syn_buffer_printf(text, " %s", syn_kind_names[kind]);
  } else {
    syn_buffer_printf(text, " %d", load->x);
  }
}

static void spell_search(SynBuffer *text, const Ring *ring, int address, const SynDecoded *search,
                         const char *target) {
  int own_length = syn_instructions[search->op].length;
  if (own_length > 1) syn_buffer_printf(text, target ? " %d," : " %d", search->x);
  if (target) {
    syn_buffer_printf(text, " %s", target);
  } else if (search->template_length > 0) {
    syn_buffer_printf(text, " ");
    syn_spell_template(text, ring, address + own_length, search->template_length);
  }
}

void syn_spell_instruction(SynBuffer *text, const Ring *ring, int address,
                           const SynDecoded *decoded, const char *target) {
  const SynInstruction *instruction = &syn_instructions[decoded->op];
  uint8_t x = decoded->x;
  spell_mnemonic(text, ring, byte_at(ring, address));
  if (syn_is_search(decoded->op)) {
    spell_search(text, ring, address, decoded, target);
    return;
  }
  bool has_ignored_y =
      instruction->length == 3 && syn_significant_length(decoded->op) < 3 && decoded->y != 0;
  if (target) {
    syn_buffer_printf(text, " %s", target);
  } else {
    switch (instruction->operands) {
      case SYN_OPERANDS_RELATIVE:
      case SYN_OPERANDS_INDEXED: syn_buffer_printf(text, " %d", (int8_t)x); break;
      case SYN_OPERANDS_VALUE: spell_value(text, ring, decoded); break;
      case SYN_OPERANDS_ADDRESS: syn_buffer_printf(text, " 0x%02X", x); break;
      case SYN_OPERANDS_REGISTER:
        syn_buffer_printf(text, x <= REGISTER_D ? " %c" : " 0x%02X", x <= REGISTER_D ? 'A' + x : x);
        break;
      case SYN_OPERANDS_NONE:
        if (instruction->length == 3 && (x != 0 || has_ignored_y)) {
          syn_buffer_printf(text, " 0x%02X", x);
        }
        break;
      default: spell_bus_access(text, ring, decoded);
    }
  }
  if (has_ignored_y) syn_buffer_printf(text, ", 0x%02X", decoded->y);
}

void syn_spell_data(SynBuffer *text, const uint8_t *bytes, int length) {
  for (int i = 0; i < length; i++) {
    syn_buffer_printf(text, i == 0 ? ".byte 0x%02X" : ", 0x%02X", bytes[i]);
  }
}

int syn_label_address(const Ring *ring, const SynDecoded *decoded) {
  if (!syn_is_search(decoded->op)) return decoded->target;
  return syn_ring(decoded->target - decoded->template_length + 1, ring->size);
}

SynRow syn_read_synthetica_row(const SynListing *listing, uint32_t address, uint32_t data_length,
                               SynBuffer *text) {
  enum { LONGEST_DATA = 4 };
  if (data_length > 0) {
    uint32_t length = data_length < LONGEST_DATA ? data_length : LONGEST_DATA;
    if (length > listing->size - address) length = listing->size - address;
    syn_spell_data(text, listing->memory + address, (int)length);
    return (SynRow){.length = length, .is_data = true};
  }
  Ring ring = {syn_setting(listing->image, SETTING_ISA), (int)listing->size, listing->memory};
  SynDecoded decoded = syn_decode(ring.isa, ring.memory, ring.size, (int)address);
  SynRow row = {.length = (uint32_t)decoded.length,
                .ends_flow = syn_ends_flow(decoded.op),
                .cost = decoded.cost};
  const char *label = NULL;
  if (decoded.target >= 0) {
    row.target_kind = syn_target_kind(decoded.op);
    row.target = (uint32_t)decoded.target;
    label = syn_label_at(listing, (uint32_t)syn_label_address(&ring, &decoded));
  }
  syn_spell_instruction(text, &ring, (int)address, &decoded, label);
  return row;
}
