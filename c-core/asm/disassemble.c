// Source for any image. It follows the flow from address 0 first, so that the instructions shown
// are those that run, then fills in the rest, and names whatever is pointed at.
#include <stdio.h>
#include <string.h>

#include "asm/language.h"
#include "asm/settings.h"
#include "asm/spelling.h"
#include "asm/vocabulary.h"

enum { SHORTEST_GAP = 6, LONGEST_DATA = 8, LONGEST_NOPS = 8, CODE_COLUMN = 10, NOTE_COLUMN = 52 };

typedef enum { CELL_FREE, CELL_GAP, CELL_DATA, CELL_NOP, CELL_CODE, CELL_INSIDE } CellKind;

// In rising order of how much the name tells.
typedef enum { NAME_NONE, NAME_DATA, NAME_TO, NAME_LOOP, NAME_MARK, NAME_CALL } NameKind;

typedef struct {
  Ring ring;                           // the memory being read
  int length;                          // of the image; the rest of the ring is zero
  CellKind cells[SYN_MAX_MEMORY + 1];  // by address; the last stays free, and ends any run
  NameKind names[SYN_MAX_MEMORY];      // by address: the label that it gets
  bool reached[SYN_MAX_MEMORY];        // by address: the flow from 0 starts an instruction there
} Map;

// With its template cut at the end of the image.
static SynDecoded decode(const Map *map, int address) {
  SynDecoded decoded = syn_decode(map->ring.isa, map->ring.memory, map->ring.size, address);
  int excess = address + decoded.length - map->length;
  if (excess > 0 && excess <= decoded.template_length) {
    decoded.length -= excess;
    decoded.template_length -= excess;
    decoded.target = -1;
  }
  return decoded;
}

static bool points_at_data(const SynDecoded *decoded) {
  return strcmp(syn_target_kind(decoded->op), "data") == 0;
}

static bool claim(Map *map, int address, const SynDecoded *decoded) {
  for (int at = address; at < address + decoded->length; at++) {
    if (at >= map->length || map->cells[at] != CELL_FREE) return false;
  }
  for (int i = 1; i < decoded->length; i++) map->cells[address + i] = CELL_INSIDE;
  map->cells[address] = decoded->op <= SYN_OP_NOP1 ? CELL_NOP : CELL_CODE;
  return true;
}

static void follow_flow(Map *map) {
  int starts[SYN_MAX_MEMORY + 1] = {0};
  for (int next = 0, count = 1; next < count; next++) {
    for (int address = starts[next]; !map->reached[address];) {
      SynDecoded decoded = decode(map, address);
      if (!claim(map, address, &decoded)) break;
      map->reached[address] = true;
      if (decoded.target >= 0 && !points_at_data(&decoded)) {
        starts[count++] = syn_label_address(&map->ring, &decoded);
      }
      if (syn_ends_flow(decoded.op)) break;
      address = decoded.next;
    }
  }
}

static void fill_in(Map *map) {
  for (int address = 0; address < map->length; address++) {
    if (map->cells[address] != CELL_CODE) continue;
    SynDecoded decoded = decode(map, address);
    if (decoded.target < 0 || !points_at_data(&decoded)) continue;
    if (map->cells[decoded.target] == CELL_FREE) map->cells[decoded.target] = CELL_DATA;
  }
  for (int address = 0; address < map->ring.size; address++) {
    if (address >= map->length) map->cells[address] = CELL_GAP;
    if (map->cells[address] != CELL_FREE) continue;
    SynDecoded decoded = decode(map, address);
    if (!claim(map, address, &decoded)) map->cells[address] = CELL_DATA;
  }
}

// The image's last byte is always written out, so that its length is kept.
static void find_gaps(Map *map) {
  for (int from = 0, to = 0; from < map->length; from = ++to) {
    while (to < map->length && map->cells[to] == CELL_NOP && map->ring.memory[to] == 0) to++;
    if (to - from < SHORTEST_GAP) continue;
    for (int at = from; at < to; at++) map->cells[at] = at + 1 < map->length ? CELL_GAP : CELL_DATA;
  }
}

static int start_of(const Map *map, int address) {
  while (address > 0 && map->cells[address] == CELL_INSIDE) address--;
  return address;
}

// Whether the target, written as a label, assembles to the same bytes.
static bool can_name_target(const Map *map, int address, const SynDecoded *decoded) {
  if (decoded->target < 0) return false;
  SynOperands operands = syn_instructions[decoded->op].operands;
  if (operands == SYN_OPERANDS_ADDRESS) return decoded->x == decoded->target;
  if (operands == SYN_OPERANDS_RELATIVE) {
    int offset = syn_offset_to(decoded->target, address + decoded->length, map->ring.size);
    return offset == (int8_t)decoded->x;
  }
  int marker = syn_label_address(&map->ring, decoded), end = marker;
  while (map->cells[end] == CELL_NOP) end++;
  int length = decoded->template_length;
  return end - marker == length &&
         syn_is_plain_template(&map->ring, address + decoded->length - length, length);
}

static NameKind name_for_target(int address, const SynDecoded *decoded) {
  if (syn_is_search(decoded->op)) return NAME_MARK;
  if (decoded->op == SYN_OP_CALL) return NAME_CALL;
  if (points_at_data(decoded)) return NAME_DATA;
  return decoded->target <= address ? NAME_LOOP : NAME_TO;
}

static void name_targets(Map *map) {
  for (int address = 0; address < map->length; address++) {
    if (map->cells[address] != CELL_CODE) continue;
    SynDecoded decoded = decode(map, address);
    if (!can_name_target(map, address, &decoded)) continue;
    NameKind *name = &map->names[start_of(map, syn_label_address(&map->ring, &decoded))];
    NameKind wanted = name_for_target(address, &decoded);
    if (wanted > *name) *name = wanted;
  }
}

typedef struct {
  char text[24];  // such as "loop_4E+1"
} Name;

static Name name_of(const Map *map, int address) {
  // No stem may make a mnemonic, as "sub" would at address AB.
  static const char *const stems[] = {"", "data", "to", "loop", "mark", "call"};
  int start = start_of(map, address);
  Name name;
  snprintf(name.text, sizeof name.text, start < address ? "%s_%02X+%d" : "%s_%02X",
           stems[map->names[start]], (unsigned)start, address - start);
  return name;
}

static void pad_to(SynBuffer *text, size_t line_start, int column) {
  int used = (int)(text->length - line_start);
  syn_buffer_printf(text, "%*s", used < column ? column - used : 1, "");
}

// Cells of one kind, up to the next label.
static int run_length(const Map *map, int address, int longest) {
  int length = 1;
  while (length < longest && map->cells[address + length] == map->cells[address] &&
         map->names[address + length] == NAME_NONE) {
    length++;
  }
  return length;
}

// Returns how many bytes it wrote.
static int write_statement(SynBuffer *text, const Map *map, int address, size_t line_start) {
  int length = 0, unnamed_target = -1;
  if (map->cells[address] == CELL_DATA) {
    length = run_length(map, address, LONGEST_DATA);
    syn_spell_data(text, map->ring.memory + address, length);
  } else if (map->cells[address] == CELL_NOP && run_length(map, address, LONGEST_NOPS) > 1) {
    length = run_length(map, address, LONGEST_NOPS);
    syn_spell_template(text, &map->ring, address, length);
  } else {
    SynDecoded decoded = decode(map, address);
    bool named = can_name_target(map, address, &decoded);
    Name name = named ? name_of(map, syn_label_address(&map->ring, &decoded)) : (Name){""};
    syn_spell_instruction(text, &map->ring, address, &decoded, named ? name.text : NULL);
    if (!named) unnamed_target = decoded.target;
    length = decoded.length;
  }
  pad_to(text, line_start, NOTE_COLUMN);
  syn_buffer_printf(text, "; %02X", (unsigned)address);
  if (unnamed_target >= 0) syn_buffer_printf(text, " -> %02X", (unsigned)unnamed_target);
  return length;
}

static void write_body(SynBuffer *text, const Map *map) {
  int here = 0;
  bool flow_ended = true;
  for (int address = 0; address < map->ring.size; address++) {
    CellKind kind = map->cells[address];
    bool has_name = map->names[address] != NAME_NONE;
    if (address < here || (kind == CELL_GAP && !has_name)) continue;
    if (flow_ended || address > here) syn_buffer_printf(text, "\n");
    if (address > here) syn_buffer_printf(text, ".org 0x%02X\n", (unsigned)address);
    here = address;
    size_t line_start = text->length;
    if (has_name) syn_buffer_printf(text, "%s:", name_of(map, address).text);
    if (kind != CELL_GAP) {
      pad_to(text, line_start, CODE_COLUMN);
      here += write_statement(text, map, address, line_start);
    }
    syn_buffer_printf(text, "\n");
    flow_ended = kind == CELL_CODE && syn_ends_flow(decode(map, address).op);
  }
}

static void write_settings(SynBuffer *text, const SynBlueprint *body) {
  syn_buffer_printf(text, ".isa %d\n.memory %d\n.clock %d", body->isa, body->size, body->clock);
  if (body->clock_ticks > 1) syn_buffer_printf(text, "/%d", body->clock_ticks);
  syn_buffer_printf(text, "\n.hull %d\n.assembler %d\n", body->hull, body->assembler);
  if (body->disassembler > 0) syn_buffer_printf(text, ".disassembler %d\n", body->disassembler);
}

void syn_disassemble_synthetica(const SynImage *image, SynBuffer *text) {
  SynBlueprint blueprint;
  if (!syn_image_to_blueprint(image, &blueprint)) return;
  Map map = {.ring = {blueprint.isa, blueprint.size, blueprint.memory},
             .length = (int)image->bytes.length};
  follow_flow(&map);
  fill_in(&map);
  find_gaps(&map);
  name_targets(&map);
  write_settings(text, &blueprint);
  write_body(text, &map);
}
